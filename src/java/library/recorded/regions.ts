// Recorded from JDK 17 by test/integration/java/locale-facts.ts. Do not edit.
// The JDK has these facts from the Unicode Common Locale Data Repository and from ISO 4217.

/** The currency, the first day of a week, the days of a first week, and the name. */
export const REGIONS: string = `
001	XXX|2|1|world
150	XXX|2|1|Europe
419	XXX|2|1|Latin America
AD	EUR|2|4|Andorra
AE	AED|7|1|United Arab Emirates
AF	AFN|7|1|Afghanistan
AG	XCD|1|1|Antigua & Barbuda
AI	XCD|2|1|Anguilla
AL	ALL|2|1|Albania
AM	AMD|2|1|Armenia
AO	AOA|2|1|Angola
AQ	XXX|2|1|Antarctica
AR	ARS|2|1|Argentina
AS	USD|1|1|American Samoa
AT	EUR|2|4|Austria
AU	AUD|1|1|Australia
AW	AWG|2|1|Aruba
AX	EUR|2|4|Åland Islands
AZ	AZN|2|1|Azerbaijan
BA	BAM|2|1|Bosnia & Herzegovina
BB	BBD|2|1|Barbados
BD	BDT|1|1|Bangladesh
BE	EUR|2|4|Belgium
BF	XOF|2|1|Burkina Faso
BG	BGN|2|4|Bulgaria
BH	BHD|7|1|Bahrain
BI	BIF|2|1|Burundi
BJ	XOF|2|1|Benin
BL	EUR|2|1|St. Barthélemy
BM	BMD|2|1|Bermuda
BN	BND|2|1|Brunei
BO	BOB|2|1|Bolivia
BQ	USD|2|1|Caribbean Netherlands
BR	BRL|1|1|Brazil
BS	BSD|1|1|Bahamas
BT	BTN|1|1|Bhutan
BV	NOK|2|1|Bouvet Island
BW	BWP|1|1|Botswana
BY	BYN|2|1|Belarus
BZ	BZD|1|1|Belize
CA	CAD|1|1|Canada
CC	AUD|2|1|Cocos (Keeling) Islands
CD	CDF|2|1|Congo - Kinshasa
CF	XAF|2|1|Central African Republic
CG	XAF|2|1|Congo - Brazzaville
CH	CHF|2|4|Switzerland
CI	XOF|2|1|Côte d’Ivoire
CK	NZD|2|1|Cook Islands
CL	CLP|2|1|Chile
CM	XAF|2|1|Cameroon
CN	CNY|1|1|China
CO	COP|1|1|Colombia
CR	CRC|2|1|Costa Rica
CS	CSD|2|1|Serbia and Montenegro
CU	CUP|2|1|Cuba
CV	CVE|2|1|Cape Verde
CW	XCG|2|1|Curaçao
CX	AUD|2|1|Christmas Island
CY	EUR|2|1|Cyprus
CZ	CZK|2|4|Czechia
DE	EUR|2|4|Germany
DG	XXX|2|1|Diego Garcia
DJ	DJF|7|1|Djibouti
DK	DKK|2|4|Denmark
DM	XCD|1|1|Dominica
DO	DOP|1|1|Dominican Republic
DZ	DZD|7|1|Algeria
EA	XXX|2|1|Ceuta & Melilla
EC	USD|2|1|Ecuador
EE	EUR|2|4|Estonia
EG	EGP|7|1|Egypt
EH	MAD|2|1|Western Sahara
ER	ERN|2|1|Eritrea
ES	EUR|2|4|Spain
ET	ETB|1|1|Ethiopia
FI	EUR|2|4|Finland
FJ	FJD|2|4|Fiji
FK	FKP|2|1|Falkland Islands
FM	USD|2|1|Micronesia
FO	DKK|2|4|Faroe Islands
FR	EUR|2|4|France
GA	XAF|2|1|Gabon
GB	GBP|2|4|United Kingdom
GD	XCD|2|1|Grenada
GE	GEL|2|1|Georgia
GF	EUR|2|4|French Guiana
GG	GBP|2|4|Guernsey
GH	GHS|2|1|Ghana
GI	GIP|2|4|Gibraltar
GL	DKK|2|1|Greenland
GM	GMD|2|1|Gambia
GN	GNF|2|1|Guinea
GP	EUR|2|4|Guadeloupe
GQ	XAF|2|1|Equatorial Guinea
GR	EUR|2|4|Greece
GS	GBP|2|1|South Georgia & South Sandwich Islands
GT	GTQ|1|1|Guatemala
GU	USD|1|1|Guam
GW	XOF|2|1|Guinea-Bissau
GY	GYD|2|1|Guyana
HK	HKD|1|1|Hong Kong SAR China
HM	AUD|2|1|Heard & McDonald Islands
HN	HNL|1|1|Honduras
HR	EUR|2|1|Croatia
HT	HTG|2|1|Haiti
HU	HUF|2|4|Hungary
IC	XXX|2|1|Canary Islands
ID	IDR|1|1|Indonesia
IE	EUR|2|4|Ireland
IL	ILS|1|1|Israel
IM	GBP|2|4|Isle of Man
IN	INR|1|1|India
IO	USD|2|1|British Indian Ocean Territory
IQ	IQD|7|1|Iraq
IR	IRR|7|1|Iran
IS	ISK|2|4|Iceland
IT	EUR|2|4|Italy
JE	GBP|2|4|Jersey
JM	JMD|1|1|Jamaica
JO	JOD|7|1|Jordan
JP	JPY|1|1|Japan
KE	KES|1|1|Kenya
KG	KGS|2|1|Kyrgyzstan
KH	KHR|1|1|Cambodia
KI	AUD|2|1|Kiribati
KM	KMF|2|1|Comoros
KN	XCD|2|1|St. Kitts & Nevis
KP	KPW|2|1|North Korea
KR	KRW|1|1|South Korea
KW	KWD|7|1|Kuwait
KY	KYD|2|1|Cayman Islands
KZ	KZT|2|1|Kazakhstan
LA	LAK|1|1|Laos
LB	LBP|2|1|Lebanon
LC	XCD|2|1|St. Lucia
LI	CHF|2|4|Liechtenstein
LK	LKR|2|1|Sri Lanka
LR	LRD|2|1|Liberia
LS	LSL|2|1|Lesotho
LT	EUR|2|4|Lithuania
LU	EUR|2|4|Luxembourg
LV	EUR|2|1|Latvia
LY	LYD|7|1|Libya
MA	MAD|2|1|Morocco
MC	EUR|2|4|Monaco
MD	MDL|2|1|Moldova
ME	EUR|2|1|Montenegro
MF	EUR|2|1|St. Martin
MG	MGA|2|1|Madagascar
MH	USD|1|1|Marshall Islands
MK	MKD|2|1|North Macedonia
ML	XOF|2|1|Mali
MM	MMK|1|1|Myanmar (Burma)
MN	MNT|2|1|Mongolia
MO	MOP|1|1|Macao SAR China
MP	USD|2|1|Northern Mariana Islands
MQ	EUR|2|4|Martinique
MR	MRU|2|1|Mauritania
MS	XCD|2|1|Montserrat
MT	EUR|1|1|Malta
MU	MUR|2|1|Mauritius
MV	MVR|6|1|Maldives
MW	MWK|2|1|Malawi
MX	MXN|1|1|Mexico
MY	MYR|2|1|Malaysia
MZ	MZN|1|1|Mozambique
NA	NAD|2|1|Namibia
NC	XPF|2|1|New Caledonia
NE	XOF|2|1|Niger
NF	AUD|2|1|Norfolk Island
NG	NGN|2|1|Nigeria
NI	NIO|1|1|Nicaragua
NL	EUR|2|4|Netherlands
NO	NOK|2|4|Norway
NP	NPR|1|1|Nepal
NR	AUD|2|1|Nauru
NU	NZD|2|1|Niue
NZ	NZD|2|1|New Zealand
OM	OMR|7|1|Oman
PA	PAB|1|1|Panama
PE	PEN|1|1|Peru
PF	XPF|2|1|French Polynesia
PG	PGK|2|1|Papua New Guinea
PH	PHP|1|1|Philippines
PK	PKR|1|1|Pakistan
PL	PLN|2|4|Poland
PM	EUR|2|1|St. Pierre & Miquelon
PN	NZD|2|1|Pitcairn Islands
PR	USD|1|1|Puerto Rico
PS	ILS|2|1|Palestinian Territories
PT	EUR|1|4|Portugal
PW	USD|2|1|Palau
PY	PYG|1|1|Paraguay
QA	QAR|7|1|Qatar
RE	EUR|2|4|Réunion
RO	RON|2|1|Romania
RS	RSD|2|1|Serbia
RU	RUB|2|4|Russia
RW	RWF|2|1|Rwanda
SA	SAR|1|1|Saudi Arabia
SB	SBD|2|1|Solomon Islands
SC	SCR|2|1|Seychelles
SD	SDG|7|1|Sudan
SE	SEK|2|4|Sweden
SG	SGD|1|1|Singapore
SH	SHP|2|1|St. Helena
SI	EUR|2|1|Slovenia
SJ	NOK|2|4|Svalbard & Jan Mayen
SK	EUR|2|4|Slovakia
SL	SLE|2|1|Sierra Leone
SM	EUR|2|4|San Marino
SN	XOF|2|1|Senegal
SO	SOS|2|1|Somalia
SR	SRD|2|1|Suriname
SS	SSP|2|1|South Sudan
ST	STN|2|1|São Tomé & Príncipe
SV	SVC|1|1|El Salvador
SX	XCG|2|1|Sint Maarten
SY	SYP|7|1|Syria
SZ	SZL|2|1|Eswatini
TC	USD|2|1|Turks & Caicos Islands
TD	XAF|2|1|Chad
TF	EUR|2|1|French Southern Territories
TG	XOF|2|1|Togo
TH	THB|1|1|Thailand
TJ	TJS|2|1|Tajikistan
TK	NZD|2|1|Tokelau
TL	USD|2|1|Timor-Leste
TM	TMT|2|1|Turkmenistan
TN	TND|2|1|Tunisia
TO	TOP|2|1|Tonga
TR	TRY|2|1|Turkey
TT	TTD|1|1|Trinidad & Tobago
TV	AUD|2|1|Tuvalu
TW	TWD|1|1|Taiwan
TZ	TZS|2|1|Tanzania
UA	UAH|2|1|Ukraine
UG	UGX|2|1|Uganda
UM	USD|1|1|U.S. Outlying Islands
US	USD|1|1|United States
UY	UYU|2|1|Uruguay
UZ	UZS|2|1|Uzbekistan
VA	EUR|2|4|Vatican City
VC	XCD|2|1|St. Vincent & Grenadines
VE	VES|1|1|Venezuela
VG	USD|2|1|British Virgin Islands
VI	USD|1|1|U.S. Virgin Islands
VN	VND|2|1|Vietnam
VU	VUV|2|1|Vanuatu
WF	XPF|2|1|Wallis & Futuna
WS	WST|1|1|Samoa
XK	EUR|2|1|Kosovo
YE	YER|1|1|Yemen
YT	EUR|2|1|Mayotte
ZA	ZAR|1|1|South Africa
ZM	ZMW|2|1|Zambia
ZW	ZWG|1|1|Zimbabwe
`;

/** In English. */
export const LANGUAGES: string = `
aa	Afar
ab	Abkhazian
ae	Avestan
af	Afrikaans
ak	Akan
am	Amharic
an	Aragonese
ar	Arabic
as	Assamese
av	Avaric
ay	Aymara
az	Azerbaijani
ba	Bashkir
be	Belarusian
bg	Bulgarian
bh	Bihari
bi	Bislama
bm	Bambara
bn	Bangla
bo	Tibetan
br	Breton
bs	Bosnian
ca	Catalan
ce	Chechen
ch	Chamorro
co	Corsican
cr	Cree
cs	Czech
cu	Church Slavic
cv	Chuvash
cy	Welsh
da	Danish
de	German
dv	Divehi
dz	Dzongkha
ee	Ewe
el	Greek
en	English
eo	Esperanto
es	Spanish
et	Estonian
eu	Basque
fa	Persian
ff	Fulah
fi	Finnish
fj	Fijian
fo	Faroese
fr	French
fy	Western Frisian
ga	Irish
gd	Scottish Gaelic
gl	Galician
gn	Guarani
gu	Gujarati
gv	Manx
ha	Hausa
he iw	Hebrew
hi	Hindi
ho	Hiri Motu
hr	Croatian
ht	Haitian Creole
hu	Hungarian
hy	Armenian
hz	Herero
ia	Interlingua
id in	Indonesian
ie	Interlingue
ig	Igbo
ii	Sichuan Yi
ik	Inupiaq
io	Ido
is	Icelandic
it	Italian
iu	Inuktitut
ja	Japanese
ji yi	Yiddish
jv	Javanese
ka	Georgian
kg	Kongo
ki	Kikuyu
kj	Kuanyama
kk	Kazakh
kl	Kalaallisut
km	Khmer
kn	Kannada
ko	Korean
kr	Kanuri
ks	Kashmiri
ku	Kurdish
kv	Komi
kw	Cornish
ky	Kyrgyz
la	Latin
lb	Luxembourgish
lg	Ganda
li	Limburgish
ln	Lingala
lo	Lao
lt	Lithuanian
lu	Luba-Katanga
lv	Latvian
mg	Malagasy
mh	Marshallese
mi	Maori
mk	Macedonian
ml	Malayalam
mn	Mongolian
mo	Moldavian
mr	Marathi
ms	Malay
mt	Maltese
my	Burmese
na	Nauru
nb	Norwegian Bokmål
nd	North Ndebele
ne	Nepali
ng	Ndonga
nl	Dutch
nn	Norwegian Nynorsk
no	Norwegian
nr	South Ndebele
nv	Navajo
ny	Nyanja
oc	Occitan
oj	Ojibwa
om	Oromo
or	Odia
os	Ossetic
pa	Punjabi
pi	Pali
pl	Polish
ps	Pashto
pt	Portuguese
qu	Quechua
rm	Romansh
rn	Rundi
ro	Romanian
ru	Russian
rw	Kinyarwanda
sa	Sanskrit
sc	Sardinian
sd	Sindhi
se	Northern Sami
sg	Sango
si	Sinhala
sk	Slovak
sl	Slovenian
sm	Samoan
sn	Shona
so	Somali
sq	Albanian
sr	Serbian
ss	Swati
st	Southern Sotho
su	Sundanese
sv	Swedish
sw	Swahili
ta	Tamil
te	Telugu
tg	Tajik
th	Thai
ti	Tigrinya
tk	Turkmen
tl	Tagalog
tn	Tswana
to	Tongan
tr	Turkish
ts	Tsonga
tt	Tatar
tw	Twi
ty	Tahitian
ug	Uyghur
uk	Ukrainian
ur	Urdu
uz	Uzbek
ve	Venda
vi	Vietnamese
vo	Volapük
wa	Walloon
wo	Wolof
xh	Xhosa
yo	Yoruba
za	Zhuang
zh	Chinese
zu	Zulu
`;

/** After the decimal point. */
export const CURRENCY_DIGITS: string = `
ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF	0
AED AFA AFN ALL AMD ANG AOA ARS ATS AUD AWG AYM AZM AZN BAM BBD BDT BGL BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF CHW CNY COP COU CRC CSD CUC CUP CVE CYP CZK DEM DKK DOP DZD EEK EGP ERN ETB EUR FIM FJD FKP FRF GBP GEL GHC GHS GIP GMD GTQ GWP GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL LTL LVL MAD MDL MGA MKD MMK MNT MOP MRO MRU MTL MUR MVR MWK MXN MXV MYR MZM MZN NAD NGN NIO NLG NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB RUR SAR SBD SCR SDD SDG SEK SGD SHP SIT SKK SLE SLL SOS SRD SRG SSP STD STN SVC SYP SZL THB TJS TMM TMT TOP TRY TTD TWD TZS UAH USD USN USS UYU UZS VEB VED VEF VES WST XCD XCG YER YUM ZAR ZMK ZMW ZWD ZWG ZWL ZWN ZWR	2
BHD IQD JOD KWD LYD OMR TND	3
CLF	4
XAG XAU XBA XBB XBC XBD XDR XFO XFU XPD XPT XSU XTS XUA XXX	-1
`;

/** The short and the long name in English, in winter and in summer. */
export const ZONES: string = `
ACT Australia/Adelaide Australia/Broken_Hill Australia/Darwin Australia/North Australia/South Australia/Yancowinna	ACST|Australian Central Standard Time|ACDT|Australian Central Daylight Time
AET Antarctica/Macquarie Australia/ACT Australia/Brisbane Australia/Canberra Australia/Currie Australia/Hobart Australia/Lindeman Australia/Melbourne Australia/NSW Australia/Queensland Australia/Sydney Australia/Tasmania Australia/Victoria	AEST|Australian Eastern Standard Time|AEDT|Australian Eastern Daylight Time
AGT	ART|Argentine Time|ARST|Argentine Summer Time
ART Africa/Cairo Africa/Tripoli Asia/Amman Asia/Beirut Asia/Damascus Asia/Gaza Asia/Hebron Asia/Nicosia Egypt Europe/Athens Europe/Bucharest Europe/Chisinau Europe/Helsinki Europe/Kaliningrad Europe/Kiev Europe/Kyiv Europe/Mariehamn Europe/Nicosia Europe/Riga Europe/Sofia Europe/Tallinn Europe/Tiraspol Europe/Uzhgorod Europe/Vilnius Europe/Zaporozhye Libya	EET|Eastern European Standard Time|EEST|Eastern European Summer Time
AST America/Anchorage America/Juneau America/Metlakatla America/Nome America/Sitka America/Yakutat SystemV/YST9YDT US/Alaska	AKST|Alaska Standard Time|AKDT|Alaska Daylight Time
Africa/Abidjan Africa/Bamako Africa/Banjul Africa/Bissau Africa/Conakry Africa/Dakar Africa/Freetown Africa/Lome Africa/Monrovia Africa/Nouakchott Africa/Ouagadougou Africa/Sao_Tome Africa/Timbuktu America/Danmarkshavn Atlantic/Reykjavik Atlantic/St_Helena Etc/GMT Etc/GMT+0 Etc/GMT-0 Etc/GMT0 Etc/Greenwich GMT GMT0 Greenwich Iceland	GMT|Greenwich Mean Time|GMT|Greenwich Mean Time
Africa/Accra	GMT|Greenwich Mean Time|GHST|Ghana Summer Time
Africa/Addis_Ababa Africa/Asmara Africa/Asmera Africa/Dar_es_Salaam Africa/Djibouti Africa/Kampala Africa/Mogadishu Africa/Nairobi EAT Indian/Antananarivo Indian/Comoro Indian/Mayotte	EAT|East Africa Time|EAST|Eastern African Summer Time
Africa/Algiers Africa/Ceuta Africa/Tunis Arctic/Longyearbyen Atlantic/Jan_Mayen ECT Europe/Amsterdam Europe/Andorra Europe/Belgrade Europe/Berlin Europe/Bratislava Europe/Brussels Europe/Budapest Europe/Busingen Europe/Copenhagen Europe/Gibraltar Europe/Ljubljana Europe/Luxembourg Europe/Madrid Europe/Malta Europe/Monaco Europe/Oslo Europe/Paris Europe/Podgorica Europe/Prague Europe/Rome Europe/San_Marino Europe/Sarajevo Europe/Skopje Europe/Stockholm Europe/Tirane Europe/Vaduz Europe/Vatican Europe/Vienna Europe/Warsaw Europe/Zagreb Europe/Zurich Poland	CET|Central European Standard Time|CEST|Central European Summer Time
Africa/Bangui Africa/Brazzaville Africa/Douala Africa/Kinshasa Africa/Lagos Africa/Libreville Africa/Luanda Africa/Malabo Africa/Ndjamena Africa/Niamey Africa/Porto-Novo	WAT|West Africa Standard Time|WAST|West Africa Summer Time
Africa/Blantyre Africa/Bujumbura Africa/Gaborone Africa/Harare Africa/Juba Africa/Khartoum Africa/Kigali Africa/Lubumbashi Africa/Lusaka Africa/Maputo CAT	CAT|Central Africa Time|CAST|Central African Summer Time
Africa/Casablanca Africa/El_Aaiun WET	WET|Western European Time|WEST|Western European Summer Time
Africa/Johannesburg Africa/Maseru Africa/Mbabane	SAST|South Africa Standard Time|SAST|South Africa Summer Time
Africa/Windhoek	CAT|Central Africa Time|WAT|Western African Time
America/Adak America/Atka Pacific/Johnston US/Aleutian	HAST|Hawaii-Aleutian Standard Time|HADT|Hawaii-Aleutian Daylight Time
America/Anguilla America/Antigua America/Aruba America/Barbados America/Blanc-Sablon America/Curacao America/Dominica America/Glace_Bay America/Goose_Bay America/Grenada America/Guadeloupe America/Halifax America/Kralendijk America/Lower_Princes America/Marigot America/Martinique America/Moncton America/Montserrat America/Port_of_Spain America/Puerto_Rico America/Santo_Domingo America/St_Barthelemy America/St_Kitts America/St_Lucia America/St_Thomas America/St_Vincent America/Thule America/Tortola America/Virgin Atlantic/Bermuda Canada/Atlantic PRT SystemV/AST4 SystemV/AST4ADT	AST|Atlantic Standard Time|ADT|Atlantic Daylight Time
America/Araguaina America/Bahia America/Belem America/Fortaleza America/Maceio America/Recife America/Santarem America/Sao_Paulo BET Brazil/East	BRT|Brasilia Standard Time|BRST|Brasilia Summer Time
America/Argentina/Buenos_Aires America/Argentina/Catamarca America/Argentina/ComodRivadavia America/Argentina/Cordoba America/Argentina/Jujuy America/Argentina/La_Rioja America/Argentina/Mendoza America/Argentina/Rio_Gallegos America/Argentina/Salta America/Argentina/San_Juan America/Argentina/San_Luis America/Argentina/Tucuman America/Argentina/Ushuaia America/Buenos_Aires America/Catamarca America/Cordoba America/Jujuy America/Mendoza America/Rosario	ART|Argentina Standard Time|ARST|Argentina Summer Time
America/Asuncion	PYT|Paraguay Standard Time|PYST|Paraguay Summer Time
America/Atikokan America/Cancun America/Cayman America/Coral_Harbour America/Detroit America/Fort_Wayne America/Grand_Turk America/Indiana/Indianapolis America/Indiana/Marengo America/Indiana/Petersburg America/Indiana/Vevay America/Indiana/Vincennes America/Indiana/Winamac America/Indianapolis America/Iqaluit America/Jamaica America/Kentucky/Louisville America/Kentucky/Monticello America/Louisville America/Montreal America/Nassau America/New_York America/Nipigon America/Panama America/Pangnirtung America/Port-au-Prince America/Thunder_Bay America/Toronto Canada/Eastern EST5EDT IET Jamaica SystemV/EST5 SystemV/EST5EDT US/East-Indiana US/Eastern US/Michigan	EST|Eastern Standard Time|EDT|Eastern Daylight Time
America/Bahia_Banderas America/Belize America/Chicago America/Chihuahua America/Costa_Rica America/El_Salvador America/Guatemala America/Indiana/Knox America/Indiana/Tell_City America/Knox_IN America/Managua America/Matamoros America/Menominee America/Merida America/Mexico_City America/Monterrey America/North_Dakota/Beulah America/North_Dakota/Center America/North_Dakota/New_Salem America/Ojinaga America/Rainy_River America/Rankin_Inlet America/Regina America/Resolute America/Swift_Current America/Tegucigalpa America/Winnipeg CST CST6CDT Canada/Central Canada/Saskatchewan Mexico/General SystemV/CST6 SystemV/CST6CDT US/Central US/Indiana-Starke	CST|Central Standard Time|CDT|Central Daylight Time
America/Boa_Vista America/Campo_Grande America/Cuiaba America/Manaus America/Porto_Velho Brazil/West	AMT|Amazon Standard Time|AMST|Amazon Summer Time
America/Bogota	COT|Colombia Standard Time|COST|Colombia Summer Time
America/Boise America/Cambridge_Bay America/Ciudad_Juarez America/Creston America/Dawson America/Dawson_Creek America/Denver America/Edmonton America/Fort_Nelson America/Inuvik America/Phoenix America/Shiprock America/Whitehorse America/Yellowknife Canada/Mountain Canada/Yukon MST7MDT Navajo PNT SystemV/MST7 SystemV/MST7MDT US/Arizona US/Mountain	MST|Mountain Standard Time|MDT|Mountain Daylight Time
America/Caracas	VET|Venezuela Time|VEST|Venezuela Summer Time
America/Cayenne	GFT|French Guiana Time|GFST|French Guiana Summer Time
America/Eirunepe America/Porto_Acre America/Rio_Branco Brazil/Acre	ACT|Acre Standard Time|ACST|Acre Summer Time
America/Ensenada America/Los_Angeles America/Tijuana America/Vancouver Canada/Pacific Mexico/BajaNorte PST PST8PDT SystemV/PST8PDT US/Pacific	PST|Pacific Standard Time|PDT|Pacific Daylight Time
America/Godthab America/Nuuk	WGT|West Greenland Standard Time|WGST|West Greenland Summer Time
America/Guayaquil	ECT|Ecuador Time|ECST|Ecuador Summer Time
America/Guyana	GYT|Guyana Time|GYST|Guyana Summer Time
America/Havana Cuba	CST|Cuba Standard Time|CDT|Cuba Daylight Time
America/Hermosillo America/Mazatlan Mexico/BajaSur	MST|Mexican Pacific Standard Time|MDT|Mexican Pacific Daylight Time
America/La_Paz	BOT|Bolivia Time|BOST|Bolivia Summer Time
America/Lima	PET|Peru Standard Time|PEST|Peru Summer Time
America/Miquelon	PMST|St. Pierre & Miquelon Standard Time|PMDT|St. Pierre & Miquelon Daylight Time
America/Montevideo	UYT|Uruguay Standard Time|UYST|Uruguay Summer Time
America/Noronha Brazil/DeNoronha	FNT|Fernando de Noronha Standard Time|FNST|Fernando de Noronha Summer Time
America/Paramaribo	SRT|Suriname Time|SRST|Suriname Summer Time
America/Punta_Arenas	GMT-03:00|Punta Arenas Standard Time|GMT-03:00|Punta Arenas Standard Time
America/Santa_Isabel	PST|Northwest Mexico Standard Time|PDT|Northwest Mexico Daylight Time
America/Santiago Chile/Continental	CLT|Chile Standard Time|CLST|Chile Summer Time
America/Scoresbysund	EGT|East Greenland Standard Time|EGST|East Greenland Summer Time
America/St_Johns CNT Canada/Newfoundland	NST|Newfoundland Standard Time|NDT|Newfoundland Daylight Time
Antarctica/Casey	AWST|Casey Time|AWDT|Australian Western Daylight Time
Antarctica/Davis	DAVT|Davis Time|DAVST|Davis Summer Time
Antarctica/DumontDUrville	DDUT|Dumont-d’Urville Time|DDUST|Dumont-d'Urville Summer Time
Antarctica/Mawson	MAWT|Mawson Time|MAWST|Mawson Summer Time
Antarctica/McMurdo Antarctica/South_Pole NST NZ Pacific/Auckland	NZST|New Zealand Standard Time|NZDT|New Zealand Daylight Time
Antarctica/Palmer	CLT|Chile Time|CLST|Chile Summer Time
Antarctica/Rothera	ROTT|Rothera Time|ROTST|Rothera Summer Time
Antarctica/Syowa	SYOT|Syowa Time|SYOST|Syowa Summer Time
Antarctica/Troll	GMT|Greenwich Mean Time|CEST|Central European Summer Time
Antarctica/Vostok	VOST|Vostok Time|VOSST|Vostok Summer Time
Asia/Aden Asia/Baghdad Asia/Bahrain Asia/Kuwait Asia/Qatar Asia/Riyadh	AST|Arabian Standard Time|ADT|Arabian Daylight Time
Asia/Almaty	ALMT|East Kazakhstan Time|ALMST|Alma-Ata Summer Time
Asia/Anadyr	ANAT|Anadyr Standard Time|ANAST|Anadyr Summer Time
Asia/Aqtau	AQTT|West Kazakhstan Time|AQTST|Aqtau Summer Time
Asia/Aqtobe	AQTT|West Kazakhstan Time|AQTST|Aqtobe Summer Time
Asia/Ashgabat Asia/Ashkhabad	TMT|Turkmenistan Standard Time|TMST|Turkmenistan Summer Time
Asia/Atyrau	GMT+05:00|West Kazakhstan Time|GMT+05:00|Atyrau Daylight Time
Asia/Baku	AZT|Azerbaijan Standard Time|AZST|Azerbaijan Summer Time
Asia/Bangkok Asia/Ho_Chi_Minh Asia/Phnom_Penh Asia/Saigon Asia/Vientiane VST	ICT|Indochina Time|ICST|Indochina Summer Time
Asia/Barnaul	GMT+07:00|Barnaul Standard Time|GMT+07:00|Barnaul Daylight Time
Asia/Bishkek	KGT|Kyrgyzstan Time|KGST|Kirgizstan Summer Time
Asia/Brunei	BNT|Brunei Darussalam Time|BNST|Brunei Summer Time
Asia/Calcutta Asia/Colombo Asia/Kolkata IST	IST|India Standard Time|IDT|India Daylight Time
Asia/Chita Asia/Khandyga Asia/Yakutsk	YAKT|Yakutsk Standard Time|YAKST|Yakutsk Summer Time
Asia/Choibalsan	CHOT|Ulaanbaatar Standard Time|CHOST|Ulaanbaatar Summer Time
Asia/Chongqing Asia/Chungking Asia/Harbin Asia/Macao Asia/Macau Asia/Shanghai CTT PRC	CST|China Standard Time|CDT|China Daylight Time
Asia/Dacca Asia/Dhaka BST	BDT|Bangladesh Standard Time|BDST|Bangladesh Summer Time
Asia/Dili	TLT|East Timor Time|TLST|Timor-Leste Summer Time
Asia/Dubai Asia/Muscat	GST|Gulf Standard Time|GDT|Gulf Daylight Time
Asia/Dushanbe	TJT|Tajikistan Time|TJST|Tajikistan Summer Time
Asia/Famagusta EET	EET|Eastern European Time|EEST|Eastern European Summer Time
Asia/Hong_Kong Hongkong	HKT|Hong Kong Standard Time|HKST|Hong Kong Summer Time
Asia/Hovd	HOVT|Hovd Standard Time|HOVST|Hovd Summer Time
Asia/Irkutsk	IRKT|Irkutsk Standard Time|IRKST|Irkutsk Summer Time
Asia/Istanbul Europe/Istanbul Turkey	TRT|Turkey Time|TRST|Turkey Summer Time
Asia/Jakarta Asia/Pontianak	WIB|Western Indonesia Time|WIST|West Indonesia Summer Time
Asia/Jayapura	WIT|Eastern Indonesia Time|EIST|East Indonesia Summer Time
Asia/Jerusalem Asia/Tel_Aviv Israel	IST|Israel Standard Time|IDT|Israel Daylight Time
Asia/Kabul	AFT|Afghanistan Time|AFST|Afghanistan Summer Time
Asia/Kamchatka	PETT|Petropavlovsk-Kamchatski Standard Time|PETST|Petropavlovsk-Kamchatski Summer Time
Asia/Karachi PLT	PKT|Pakistan Standard Time|PKST|Pakistan Summer Time
Asia/Kashgar Asia/Urumqi	XJT|Xinjiang Standard Time|XJDT|Xinjiang Daylight Time
Asia/Kathmandu Asia/Katmandu	NPT|Nepal Time|NPST|Nepal Summer Time
Asia/Krasnoyarsk Asia/Novokuznetsk	KRAT|Krasnoyarsk Standard Time|KRAST|Krasnoyarsk Summer Time
Asia/Kuala_Lumpur Asia/Kuching	MYT|Malaysia Time|MYST|Malaysia Summer Time
Asia/Magadan	MAGT|Magadan Standard Time|MAGST|Magadan Summer Time
Asia/Makassar Asia/Ujung_Pandang	WITA|Central Indonesia Time|CIST|Central Indonesia Summer Time
Asia/Manila	PST|Philippine Standard Time|PDT|Philippine Summer Time
Asia/Novosibirsk	NOVT|Novosibirsk Standard Time|NOVST|Novosibirsk Summer Time
Asia/Omsk	OMST|Omsk Standard Time|OMSST|Omsk Summer Time
Asia/Oral	ORAT|West Kazakhstan Time|ORAST|Oral Summer Time
Asia/Pyongyang Asia/Seoul ROK	KST|Korean Standard Time|KDT|Korean Daylight Time
Asia/Qostanay	QOST|East Kazakhstan Time|QOSST|Kostanay Summer Time
Asia/Qyzylorda	QYZT|West Kazakhstan Time|QYZST|Qyzylorda Summer Time
Asia/Rangoon Asia/Yangon	MMT|Myanmar Time|MMST|Myanmar Summer Time
Asia/Sakhalin	SAKT|Sakhalin Standard Time|SAKST|Sakhalin Summer Time
Asia/Samarkand Asia/Tashkent	UZT|Uzbekistan Standard Time|UZST|Uzbekistan Summer Time
Asia/Singapore Singapore	SGT|Singapore Standard Time|SGST|Singapore Summer Time
Asia/Srednekolymsk	SRET|Srednekolymsk Time|SREDT|Srednekolymsk Daylight Time
Asia/Taipei	CST|Taipei Standard Time|CDT|Taipei Daylight Time
Asia/Tbilisi	GET|Georgia Standard Time|GEST|Georgia Summer Time
Asia/Tehran Iran	IRST|Iran Standard Time|IRDT|Iran Daylight Time
Asia/Thimbu Asia/Thimphu	BTT|Bhutan Time|BTST|Bhutan Summer Time
Asia/Tokyo JST Japan	JST|Japan Standard Time|JDT|Japan Daylight Time
Asia/Tomsk	GMT+07:00|Tomsk Standard Time|GMT+07:00|Tomsk Daylight Time
Asia/Ulaanbaatar Asia/Ulan_Bator	ULAT|Ulaanbaatar Standard Time|ULAST|Ulaanbaatar Summer Time
Asia/Ust-Nera Asia/Vladivostok	VLAT|Vladivostok Standard Time|VLAST|Vladivostok Summer Time
Asia/Yekaterinburg	YEKT|Yekaterinburg Standard Time|YEKST|Yekaterinburg Summer Time
Asia/Yerevan NET	AMT|Armenia Standard Time|AMST|Armenia Summer Time
Atlantic/Azores	AZOT|Azores Standard Time|AZOST|Azores Summer Time
Atlantic/Canary Atlantic/Faeroe Atlantic/Faroe Atlantic/Madeira Europe/Lisbon Portugal	WET|Western European Standard Time|WEST|Western European Summer Time
Atlantic/Cape_Verde	CVT|Cape Verde Standard Time|CVST|Cape Verde Summer Time
Atlantic/South_Georgia	GST|South Georgia Time|GDT|South Georgia Daylight Time
Atlantic/Stanley	FKT|Falkland Islands Standard Time|FKST|Falkland Islands Summer Time
Australia/Eucla	ACWST|Australian Central Western Standard Time|ACWDT|Australian Central Western Daylight Time
Australia/LHI Australia/Lord_Howe	LHST|Lord Howe Standard Time|LHDT|Lord Howe Daylight Time
Australia/Perth Australia/West	AWST|Australian Western Standard Time|AWDT|Australian Western Daylight Time
CET	CET|Central European Time|CEST|Central European Summer Time
Chile/EasterIsland Pacific/Easter	EAST|Easter Island Standard Time|EASST|Easter Island Summer Time
EST	EST|Eastern Standard Time|EST|Eastern Standard Time
Eire Europe/Dublin	GMT|Greenwich Mean Time|IST|Irish Standard Time
Etc/GMT+1	GMT-01:00|GMT-01:00|GMT-01:00|GMT-01:00
Etc/GMT+10	GMT-10:00|GMT-10:00|GMT-10:00|GMT-10:00
Etc/GMT+11	GMT-11:00|GMT-11:00|GMT-11:00|GMT-11:00
Etc/GMT+12	GMT-12:00|GMT-12:00|GMT-12:00|GMT-12:00
Etc/GMT+2	GMT-02:00|GMT-02:00|GMT-02:00|GMT-02:00
Etc/GMT+3	GMT-03:00|GMT-03:00|GMT-03:00|GMT-03:00
Etc/GMT+4	GMT-04:00|GMT-04:00|GMT-04:00|GMT-04:00
Etc/GMT+5	GMT-05:00|GMT-05:00|GMT-05:00|GMT-05:00
Etc/GMT+6	GMT-06:00|GMT-06:00|GMT-06:00|GMT-06:00
Etc/GMT+7	GMT-07:00|GMT-07:00|GMT-07:00|GMT-07:00
Etc/GMT+8	GMT-08:00|GMT-08:00|GMT-08:00|GMT-08:00
Etc/GMT+9	GMT-09:00|GMT-09:00|GMT-09:00|GMT-09:00
Etc/GMT-1	GMT+01:00|GMT+01:00|GMT+01:00|GMT+01:00
Etc/GMT-10	GMT+10:00|GMT+10:00|GMT+10:00|GMT+10:00
Etc/GMT-11	GMT+11:00|GMT+11:00|GMT+11:00|GMT+11:00
Etc/GMT-12	GMT+12:00|GMT+12:00|GMT+12:00|GMT+12:00
Etc/GMT-13	GMT+13:00|GMT+13:00|GMT+13:00|GMT+13:00
Etc/GMT-14	GMT+14:00|GMT+14:00|GMT+14:00|GMT+14:00
Etc/GMT-2	GMT+02:00|GMT+02:00|GMT+02:00|GMT+02:00
Etc/GMT-3	GMT+03:00|GMT+03:00|GMT+03:00|GMT+03:00
Etc/GMT-4	GMT+04:00|GMT+04:00|GMT+04:00|GMT+04:00
Etc/GMT-5	GMT+05:00|GMT+05:00|GMT+05:00|GMT+05:00
Etc/GMT-6	GMT+06:00|GMT+06:00|GMT+06:00|GMT+06:00
Etc/GMT-7	GMT+07:00|GMT+07:00|GMT+07:00|GMT+07:00
Etc/GMT-8	GMT+08:00|GMT+08:00|GMT+08:00|GMT+08:00
Etc/GMT-9	GMT+09:00|GMT+09:00|GMT+09:00|GMT+09:00
Etc/UCT Etc/UTC Etc/Universal Etc/Zulu UCT UTC Universal Zulu	UTC|Coordinated Universal Time|UTC|Coordinated Universal Time
Europe/Astrakhan	GMT+04:00|Astrakhan Standard Time|GMT+04:00|Astrakhan Standard Time
Europe/Belfast Europe/Guernsey Europe/Isle_of_Man Europe/Jersey Europe/London GB GB-Eire	GMT|Greenwich Mean Time|BST|British Summer Time
Europe/Kirov	MSK|Moscow Standard Time|MSD|Moscow Daylight Time
Europe/Minsk Europe/Moscow Europe/Simferopol W-SU	MSK|Moscow Standard Time|MSD|Moscow Summer Time
Europe/Samara	SAMT|Samara Standard Time|SAMST|Samara Summer Time
Europe/Saratov	GMT+04:00|Saratov Standard Time|GMT+04:00|Saratov Standard Time
Europe/Ulyanovsk	GMT+04:00|Ulyanovsk Standard Time|GMT+04:00|Ulyanovsk Standard Time
Europe/Volgograd	MSK|Volgograd Standard Time|MSD|Volgograd Summer Time
HST	HST|Hawaii Standard Time|HST|Hawaii Standard Time
Indian/Chagos	IOT|Indian Ocean Time|IOST|Indian Ocean Territory Summer Time
Indian/Christmas	CXT|Christmas Island Time|CXST|Christmas Island Summer Time
Indian/Cocos	CCT|Cocos Islands Time|CCST|Cocos Islands Summer Time
Indian/Kerguelen	TFT|French Southern & Antarctic Time|TFST|French Southern & Antarctic Lands Summer Time
Indian/Mahe	SCT|Seychelles Time|SCST|Seychelles Summer Time
Indian/Maldives	MVT|Maldives Time|MVST|Maldives Summer Time
Indian/Mauritius	MUT|Mauritius Standard Time|MUST|Mauritius Summer Time
Indian/Reunion	RET|Réunion Time|REST|Reunion Summer Time
Kwajalein Pacific/Kwajalein Pacific/Majuro	MHT|Marshall Islands Time|MHST|Marshall Islands Summer Time
MET	MET|Middle Europe Time|MEST|Middle Europe Summer Time
MIT Pacific/Apia	WSST|Apia Standard Time|WSDT|Apia Daylight Time
MST	MST|Mountain Standard Time|MST|Mountain Standard Time
NZ-CHAT Pacific/Chatham	CHAST|Chatham Standard Time|CHADT|Chatham Daylight Time
Pacific/Bougainville	BST|Bougainville Standard Time|BST|Bougainville Daylight Time
Pacific/Chuuk Pacific/Truk Pacific/Yap	CHUT|Chuuk Time|CHUST|Chuuk Summer Time
Pacific/Efate	VUT|Vanuatu Standard Time|VUST|Vanuatu Summer Time
Pacific/Enderbury	PHOT|Phoenix Islands Time|PHOST|Phoenix Is. Summer Time
Pacific/Fakaofo	TKT|Tokelau Time|TKST|Tokelau Summer Time
Pacific/Fiji	FJT|Fiji Standard Time|FJST|Fiji Summer Time
Pacific/Funafuti	TVT|Tuvalu Time|TVST|Tuvalu Summer Time
Pacific/Galapagos	GALT|Galapagos Time|GALST|Galapagos Summer Time
Pacific/Gambier	GAMT|Gambier Time|GAMST|Gambier Summer Time
Pacific/Guadalcanal SST	SBT|Solomon Islands Time|SBST|Solomon Is. Summer Time
Pacific/Guam Pacific/Saipan	ChST|Chamorro Standard Time|ChDT|Chamorro Daylight Time
Pacific/Honolulu SystemV/HST10 US/Hawaii	HST|Hawaii-Aleutian Standard Time|HDT|Hawaii-Aleutian Daylight Time
Pacific/Kanton	GMT+13:00|Kanton Standard Time|GMT+13:00|Kanton Daylight Time
Pacific/Kiritimati	LINT|Line Islands Time|LINST|Line Is. Summer Time
Pacific/Kosrae	KOST|Kosrae Time|KOSST|Kosrae Summer Time
Pacific/Marquesas	MART|Marquesas Time|MARST|Marquesas Summer Time
Pacific/Midway Pacific/Pago_Pago Pacific/Samoa US/Samoa	SST|Samoa Standard Time|SDT|Samoa Daylight Time
Pacific/Nauru	NRT|Nauru Time|NRST|Nauru Summer Time
Pacific/Niue	NUT|Niue Time|NUST|Niue Summer Time
Pacific/Norfolk	NFT|Norfolk Island Standard Time|NFST|Norfolk Island Daylight Time
Pacific/Noumea	NCT|New Caledonia Standard Time|NCST|New Caledonia Summer Time
Pacific/Palau	PWT|Palau Time|PWST|Palau Summer Time
Pacific/Pitcairn	PST|Pitcairn Time|PDT|Pitcairn Daylight Time
Pacific/Pohnpei Pacific/Ponape	PONT|Ponape Time|PONST|Pohnpei Summer Time
Pacific/Port_Moresby	PGT|Papua New Guinea Time|PGST|Papua New Guinea Summer Time
Pacific/Rarotonga	CKT|Cook Islands Standard Time|CKHST|Cook Islands Half Summer Time
Pacific/Tahiti	TAHT|Tahiti Time|TAHST|Tahiti Summer Time
Pacific/Tarawa	GILT|Gilbert Islands Time|GILST|Gilbert Is. Summer Time
Pacific/Tongatapu	TOT|Tonga Standard Time|TOST|Tonga Summer Time
Pacific/Wake	WAKT|Wake Island Time|WAKST|Wake Summer Time
Pacific/Wallis	WFT|Wallis & Futuna Time|WFST|Wallis & Futuna Summer Time
SystemV/PST8	PST|Pitcairn Time|PST|Pitcairn Time
SystemV/YST9	AKST|Gambier Time|AKST|Gambier Time
`;
