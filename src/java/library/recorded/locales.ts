// Recorded from JDK 17 by test/integration/java/locale-facts.ts. Do not edit.
// The JDK has these facts from the Unicode Common Locale Data Repository and from ISO 4217.

/** A locale, the one that it is like, and how it differs. */
export const LOCALES: string = `
		AUD=A$	BRL=R$	CAD=CA$	CNY=CN¥	EUR=€	GBP=£	HKD=HK$	ILS=₪	INR=₹	JPY=JP¥	KRW=₩	MXN=MX$	NZD=NZ$	PHP=₱	TWD=NT$	USD=US$	VND=₫	XAF=FCFA	XCD=EC$	XOF=F CFA	XPF=CFPF	XXX=¤	currency=¤ #,##0.00	dateTimes={1} {0}|{1} {0}|{1} {0}|{1} {0}	dates=y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd	days=Sun|Mon|Tue|Wed|Thu|Fri|Sat	eras=BCE|CE	gmt=GMT|Greenwich Mean Time	halves=AM|PM	loneMonths=	loneShortMonths=	months=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec	number=#,##0.###	percent=#,##0%	separators=0.,.,-	shortDays=Sun|Mon|Tue|Wed|Thu|Fri|Sat	shortMonths=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec	signs=-|%|‰|E|∞|NaN	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|Coordinated Universal Time
af		CAD=CAD	MXN=MXN	PHP=PHP	THB=฿	USD=USD	ZAR=R	currency=¤#,##0.00	dates=EEEE dd MMMM y|dd MMMM y|dd MMM y|y-MM-dd	days=Sondag|Maandag|Dinsdag|Woensdag|Donderdag|Vrydag|Saterdag	eras=v.C.|n.C.	gmt=GMT|Greenwich-tyd	halves=vm.|nm.	months=Januarie|Februarie|Maart|April|Mei|Junie|Julie|Augustus|September|Oktober|November|Desember	separators=0, , -	shortDays=So.|Ma.|Di.|Wo.|Do.|Vr.|Sa.	shortMonths=Jan.|Feb.|Mrt.|Apr.|Mei|Jun.|Jul.|Aug.|Sep.|Okt.|Nov.|Des.	utc=UTC|Gekoördineerde universele tyd
af-Latn-ZA	af
af-NA	af	NAD=$	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
af-ZA	af
agq		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=tsuʔntsɨ|tsuʔukpà|tsuʔughɔe|tsuʔutɔ̀mlò|tsuʔumè|tsuʔughɨ̂m|tsuʔndzɨkɔʔɔ	eras=SK|BK	halves=a.g|a.k	months=ndzɔ̀ŋɔ̀nùm|ndzɔ̀ŋɔ̀kƗ̀zùʔ|ndzɔ̀ŋɔ̀tƗ̀dʉ̀ghà|ndzɔ̀ŋɔ̀tǎafʉ̄ghā|ndzɔ̀ŋèsèe|ndzɔ̀ŋɔ̀nzùghò|ndzɔ̀ŋɔ̀dùmlo|ndzɔ̀ŋɔ̀kwîfɔ̀e|ndzɔ̀ŋɔ̀tƗ̀fʉ̀ghàdzughù|ndzɔ̀ŋɔ̀ghǔuwelɔ̀m|ndzɔ̀ŋɔ̀chwaʔàkaa wo|ndzɔ̀ŋèfwòo	separators=0, , -	shortDays=nts|kpa|ghɔ|tɔm|ume|ghɨ|dzk	shortMonths=nùm|kɨz|tɨd|taa|see|nzu|dum|fɔe|dzu|lɔm|kaa|fwo
agq-CM	agq
agq-Latn-CM	agq
ak		GHS=GH₵	currency=¤#,##0.00	dates=EEEE, y MMMM dd|y MMMM d|y MMM d|yy/MM/dd	days=Kwesida|Dwowda|Benada|Wukuda|Yawda|Fida|Memeneda	eras=AK|KE	halves=AN|EW	months=Sanda-Ɔpɛpɔn|Kwakwar-Ɔgyefuo|Ebɔw-Ɔbenem|Ebɔbira-Oforisuo|Esusow Aketseaba-Kɔtɔnimba|Obirade-Ayɛwohomumu|Ayɛwoho-Kitawonsa|Difuu-Ɔsandaa|Fankwa-Ɛbɔ|Ɔbɛsɛ-Ahinime|Ɔberɛfɛw-Obubuo|Mumu-Ɔpɛnimba	shortDays=Kwe|Dwo|Ben|Wuk|Yaw|Fia|Mem	shortMonths=S-Ɔ|K-Ɔ|E-Ɔ|E-O|E-K|O-A|A-K|D-Ɔ|F-Ɛ|Ɔ-A|Ɔ-O|M-Ɔ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ak-GH	ak
ak-Latn-GH	ak
am		AUD=AU$	ETB=ብር	PHP=PHP	THB=฿	currency=¤#,##0.00	dates=y MMMM d, EEEE|d MMMM y|d MMM y|dd/MM/y	days=እሑድ|ሰኞ|ማክሰኞ|ረቡዕ|ሐሙስ|ዓርብ|ቅዳሜ	eras=ዓ/ዓ|ዓ/ም	gmt=GMT|ግሪንዊች ማዕከላዊ ሰዓት	halves=ጥዋት|ከሰዓት	months=ጃንዩወሪ|ፌብሩወሪ|ማርች|ኤፕሪል|ሜይ|ጁን|ጁላይ|ኦገስት|ሴፕቴምበር|ኦክቶበር|ኖቬምበር|ዲሴምበር	shortDays=እሑድ|ሰኞ|ማክሰ|ረቡዕ|ሐሙስ|ዓርብ|ቅዳሜ	shortMonths=ጃንዩ|ፌብሩ|ማርች|ኤፕሪ|ሜይ|ጁን|ጁላይ|ኦገስ|ሴፕቴ|ኦክቶ|ኖቬም|ዲሴም	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|የተቀነባበረ ሁለገብ ሰዓት
am-ET	am
am-Ethi-ET	am
ar		AED=د.إ.‏	AUD=AU$	BHD=د.ب.‏	DZD=د.ج.‏	EGP=ج.م.‏	GBP=UK£	IQD=د.ع.‏	IRR=ر.إ.	JOD=د.أ.‏	KWD=د.ك.‏	LBP=ل.ل.‏	LYD=د.ل.‏	MAD=د.م.‏	MRU=أ.م.	OMR=ر.ع.‏	PHP=PHP	QAR=ر.ق.‏	SAR=ر.س.‏	SDD=د.س.‏	SDG=ج.س.	SYP=ل.س.‏	THB=฿	TND=د.ت.‏	XXX=***	YER=ر.ي.‏	currency=#,##0.00 ¤	dateTimes={1} في {0}|{1} في {0}|{1}, {0}|{1}, {0}	dates=EEEE، d MMMM y|d MMMM y|dd‏/MM‏/y|d‏/M‏/y	days=الأحد|الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت	eras=ق.م|م	gmt=GMT|توقيت غرينتش	halves=ص|م	months=يناير|فبراير|مارس|أبريل|مايو|يونيو|يوليو|أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر	separators=٠٫٬٫٬-	shortDays=الأحد|الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت	shortMonths=يناير|فبراير|مارس|أبريل|مايو|يونيو|يوليو|أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر	signs=؜-|٪؜|؉|اس|∞|ليس رقم	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|التوقيت العالمي المنسق
ar-001	ar
ar-AE	ar
ar-Arab-EG	ar
ar-BH	ar
ar-DJ	ar	DJF=Fdj
ar-DZ	ar	currency=¤ #,##0.00	months=جانفي|فيفري|مارس|أفريل|ماي|جوان|جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر	separators=0,.,.-	shortMonths=جانفي|فيفري|مارس|أفريل|ماي|جوان|جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر	signs=‎-|‎%‎|‰|E|∞|ليس رقمًا
ar-EG	ar
ar-EH	ar	currency=¤ #,##0.00	separators=0.,.,-	signs=‎-|‎%‎|‰|E|∞|ليس رقمًا
ar-ER	ar	ERN=Nfk
ar-IL	ar	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm
ar-IQ	ar	loneShortMonths=كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول	months=كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول	shortMonths=كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول
ar-JO	ar-IQ	loneShortMonths=	shortMonths=كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول
ar-KM	ar	KMF=CF	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
ar-KW	ar
ar-LB	ar-JO	SDG=SDG
ar-LY	ar-EH	separators=0,.,.-
ar-MA	ar-DZ	months=يناير|فبراير|مارس|أبريل|ماي|يونيو|يوليوز|غشت|شتنبر|أكتوبر|نونبر|دجنبر	shortMonths=يناير|فبراير|مارس|أبريل|ماي|يونيو|يوليوز|غشت|شتنبر|أكتوبر|نونبر|دجنبر	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
ar-MR	ar	months=يناير|فبراير|مارس|إبريل|مايو|يونيو|يوليو|أغشت|شتمبر|أكتوبر|نوفمبر|دجمبر	shortMonths=يناير|فبراير|مارس|إبريل|مايو|يونيو|يوليو|أغشت|شتمبر|أكتوبر|نوفمبر|دجمبر
ar-OM	ar
ar-PS	ar-JO
ar-QA	ar
ar-SA	ar
ar-SD	ar
ar-SO	ar	SOS=S
ar-SS	ar	GBP=GB£	SSP=£
ar-SY	ar-JO
ar-TD	ar
ar-TN	ar-DZ
ar-YE	ar
as		PHP=PHP	dates=EEEE, d MMMM, y|d MMMM, y|dd-MM-y|d-M-y	days=দেওবাৰ|সোমবাৰ|মঙ্গলবাৰ|বুধবাৰ|বৃহস্পতিবাৰ|শুক্ৰবাৰ|শনিবাৰ	eras=খ্ৰীঃ পূঃ|খ্ৰীঃ	gmt=GMT|গ্ৰীণউইচ মান সময়	halves=পূৰ্বাহ্ন|অপৰাহ্ন	months=জানুৱাৰী|ফেব্ৰুৱাৰী|মাৰ্চ|এপ্ৰিল|মে’|জুন|জুলাই|আগষ্ট|ছেপ্তেম্বৰ|অক্টোবৰ|নৱেম্বৰ|ডিচেম্বৰ	separators=০.,.,-	shortDays=দেও|সোম|মঙ্গল|বুধ|বৃহ|শুক্ৰ|শনি	shortMonths=জানু|ফেব্ৰু|মাৰ্চ|এপ্ৰিল|মে’|জুন|জুলাই|আগ|ছেপ্তে|অক্টো|নৱে|ডিচে	times=a h.mm.ss zzzz|a h.mm.ss z|a h.mm.ss|a h.mm	utc=UTC|সমন্বিত সাৰ্বজনীন সময়
as-Beng-IN	as
as-IN	as
asa		TZS=TSh	currency=#,##0.00 ¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapili|Jumatatu|Jumanne|Jumatano|Alhamisi|Ijumaa|Jumamosi	eras=KM|BM	halves=icheheavo|ichamthi	months=Januari|Februari|Machi|Aprili|Mei|Juni|Julai|Agosti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jpi|Jtt|Jnn|Jtn|Alh|Ijm|Jmo	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Dec
asa-Latn-TZ	asa
asa-TZ	asa
ast		JPY=¥	PHP=PHP	THB=฿	USD=$	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} 'a' 'les' {0}|{1} 'a' 'les' {0}|{1}, {0}|{1} {0}	dates=EEEE, d MMMM 'de' y|d MMMM 'de' y|d MMM y|d/M/yy	days=domingu|llunes|martes|miércoles|xueves|vienres|sábadu	eras=e.C.|d.C.	gmt=GMT|Hora media de Greenwich	halves=de la mañana|de la tarde	loneMonths=xineru|febreru|marzu|abril|mayu|xunu|xunetu|agostu|setiembre|ochobre|payares|avientu	loneShortMonths=Xin|Feb|Mar|Abr|May|Xun|Xnt|Ago|Set|Och|Pay|Avi	months=de xineru|de febreru|de marzu|d’abril|de mayu|de xunu|de xunetu|d’agostu|de setiembre|d’ochobre|de payares|d’avientu	separators=0,.,.-	shortDays=dom|llu|mar|mié|xue|vie|sáb	shortMonths=xin|feb|mar|abr|may|xun|xnt|ago|set|och|pay|avi	signs=-|%|‰|E|∞|ND	utc=UTC|Hora coordinada universal
ast-ES	ast
ast-Latn-ES	ast
az		AZN=₼	PHP=PHP	THB=฿	currency=#,##0.00 ¤	dates=d MMMM y, EEEE|d MMMM y|d MMM y|dd.MM.yy	days=bazar|bazar ertəsi|çərşənbə axşamı|çərşənbə|cümə axşamı|cümə|şənbə	eras=e.ə.|y.e.	gmt=GMT|Qrinviç Orta Vaxtı	months=yanvar|fevral|mart|aprel|may|iyun|iyul|avqust|sentyabr|oktyabr|noyabr|dekabr	separators=0,.,.-	shortDays=B.|B.e.|Ç.a.|Ç.|C.a.|C.|Ş.	shortMonths=yan|fev|mar|apr|may|iyn|iyl|avq|sen|okt|noy|dek	utc=UTC|Koordinasiya edilmiş ümumdünya vaxtı
az-AZ	az
az-Cyrl	az	PHP=₱	THB=THB	days=базар|базар ертәси|чәршәнбә ахшамы|чәршәнбә|ҹүмә ахшамы|ҹүмә|шәнбә	eras=е.ә.|ј.е.	gmt=GMT|Greenwich Mean Time	halves=АМ|ПМ	loneMonths=Јанвар|Феврал|Март|Апрел|Май|Ијун|Ијул|Август|Сентјабр|Октјабр|Нојабр|Декабр	months=јанвар|феврал|март|апрел|май|ијун|ијул|август|сентјабр|октјабр|нојабр|декабр	shortDays=Б.|Б.Е.|Ч.А.|Ч.|Ҹ.А.|Ҹ.|Ш.	shortMonths=јан|фев|мар|апр|май|ијн|ијл|авг|сен|окт|ној|дек	utc=UTC|Coordinated Universal Time
az-Cyrl-AZ	az-Cyrl
az-Latn	az
az-Latn-AZ	az
bas		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=ŋgwà nɔ̂y|ŋgwà njaŋgumba|ŋgwà ûm|ŋgwà ŋgê|ŋgwà mbɔk|ŋgwà kɔɔ|ŋgwà jôn	eras=b.Y.K|m.Y.K	halves=I bikɛ̂glà|I ɓugajɔp	months=Kɔndɔŋ|Màcɛ̂l|Màtùmb|Màtop|M̀puyɛ|Hìlòndɛ̀|Njèbà|Hìkaŋ|Dìpɔ̀s|Bìòôm|Màyɛsèp|Lìbuy li ńyèe	percent=#,##0 %	separators=0, , -	shortDays=nɔy|nja|uum|ŋge|mbɔ|kɔɔ|jon	shortMonths=kɔn|mac|mat|mto|mpu|hil|nje|hik|dip|bio|may|liɓ
bas-CM	bas
bas-Latn-CM	bas
be		BRL=BRL	BYN=Br	CAD=CAD	JPY=¥	NZD=NZD	PHP=PHP	RUB=₽	USD=$	currency=#,##0.00 ¤	dateTimes={1} 'у' {0}|{1} 'у' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y 'г'.|d MMMM y 'г'.|d.MM.y|d.MM.yy	days=нядзеля|панядзелак|аўторак|серада|чацвер|пятніца|субота	eras=да н.э.|н.э.	gmt=GMT|Час па Грынвічы	loneMonths=студзень|люты|сакавік|красавік|май|чэрвень|ліпень|жнівень|верасень|кастрычнік|лістапад|снежань	loneShortMonths=сту|лют|сак|кра|май|чэр|ліп|жні|вер|кас|ліс|сне	months=студзеня|лютага|сакавіка|красавіка|мая|чэрвеня|ліпеня|жніўня|верасня|кастрычніка|лістапада|снежня	percent=#,##0 %	separators=0, , -	shortDays=нд|пн|аў|ср|чц|пт|сб	shortMonths=сту|лют|сак|кра|мая|чэр|ліп|жні|вер|кас|ліс|сне	times=HH:mm:ss, zzzz|HH:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|Універсальны каардынаваны час
be-BY	be
be-Cyrl-BY	be
bem		ZMW=K	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Pa Mulungu|Palichimo|Palichibuli|Palichitatu|Palichine|Palichisano|Pachibelushi	eras=BC|AD	halves=uluchelo|akasuba	months=Januari|Februari|Machi|Epreo|Mei|Juni|Julai|Ogasti|Septemba|Oktoba|Novemba|Disemba	shortDays=Pa Mulungu|Palichimo|Palichibuli|Palichitatu|Palichine|Palichisano|Pachibelushi	shortMonths=Jan|Feb|Mac|Epr|Mei|Jun|Jul|Oga|Sep|Okt|Nov|Dis	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
bem-Latn-ZM	bem
bem-ZM	bem
bez		TZS=TSh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=pa mulungu|pa shahuviluha|pa hivili|pa hidatu|pa hitayi|pa hihanu|pa shahulembela	eras=KM|BM	halves=pamilau|pamunyi	months=pa mwedzi gwa hutala|pa mwedzi gwa wuvili|pa mwedzi gwa wudatu|pa mwedzi gwa wutai|pa mwedzi gwa wuhanu|pa mwedzi gwa sita|pa mwedzi gwa saba|pa mwedzi gwa nane|pa mwedzi gwa tisa|pa mwedzi gwa kumi|pa mwedzi gwa kumi na moja|pa mwedzi gwa kumi na mbili	shortDays=Mul|Vil|Hiv|Hid|Hit|Hih|Lem	shortMonths=Hut|Vil|Dat|Tai|Han|Sit|Sab|Nan|Tis|Kum|Kmj|Kmb
bez-Latn-TZ	bez
bez-TZ	bez
bg		AUD=AUD	BGN=лв.	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=щ.д.	VND=VND	XCD=XCD	currency=#0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y 'г'.|d MMMM y 'г'.|d.MM.y 'г'.|d.MM.yy 'г'.	days=неделя|понеделник|вторник|сряда|четвъртък|петък|събота	eras=пр.Хр.|сл.Хр.	gmt=GMT|Средно гринуичко време	halves=пр.об.|сл.об.	months=януари|февруари|март|април|май|юни|юли|август|септември|октомври|ноември|декември	separators=0, , -	shortDays=нд|пн|вт|ср|чт|пт|сб	shortMonths=яну|фев|март|апр|май|юни|юли|авг|сеп|окт|ное|дек	times=H:mm:ss 'ч'. zzzz|H:mm:ss 'ч'. z|H:mm:ss 'ч'.|H:mm 'ч'.	utc=UTC|Координирано универсално време
bg-BG	bg
bg-Cyrl-BG	bg
bm		currency=¤#,##0.00	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=kari|ntɛnɛ|tarata|araba|alamisa|juma|sibiri	eras=J.-C. ɲɛ|ni J.-C.	months=zanwuye|feburuye|marisi|awirili|mɛ|zuwɛn|zuluye|uti|sɛtanburu|ɔkutɔburu|nowanburu|desanburu	shortDays=kar|ntɛ|tar|ara|ala|jum|sib	shortMonths=zan|feb|mar|awi|mɛ|zuw|zul|uti|sɛt|ɔku|now|des
bm-Latn-ML	bm
bm-ML	bm
bn		BDT=৳	PHP=PHP	THB=฿	currency=#,##0.00¤	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=রবিবার|সোমবার|মঙ্গলবার|বুধবার|বৃহস্পতিবার|শুক্রবার|শনিবার	eras=খ্রিস্টপূর্ব|খৃষ্টাব্দ	gmt=GMT|গ্রীনিচ মিন টাইম	loneShortMonths=জানুয়ারী|ফেব্রুয়ারী|মার্চ|এপ্রিল|মে|জুন|জুলাই|আগস্ট|সেপ্টেম্বর|অক্টোবর|নভেম্বর|ডিসেম্বর	months=জানুয়ারী|ফেব্রুয়ারী|মার্চ|এপ্রিল|মে|জুন|জুলাই|আগস্ট|সেপ্টেম্বর|অক্টোবর|নভেম্বর|ডিসেম্বর	separators=০.,.,-	shortDays=রবি|সোম|মঙ্গল|বুধ|বৃহস্পতি|শুক্র|শনি	shortMonths=জানু|ফেব|মার্চ|এপ্রিল|মে|জুন|জুলাই|আগস্ট|সেপ্টেম্বর|অক্টোবর|নভেম্বর|ডিসেম্বর	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|স্থানাংকিত আন্তর্জাতিক সময়
bn-BD	bn
bn-Beng-BD	bn
bn-IN	bn
bo		CNY=¥	dates=y MMMMའི་ཚེས་d, EEEE|སྤྱི་ལོ་y MMMMའི་ཚེས་d|y ལོའི་MMMཚེས་d|y-MM-dd	days=གཟའ་ཉི་མ་|གཟའ་ཟླ་བ་|གཟའ་མིག་དམར་|གཟའ་ལྷག་པ་|གཟའ་ཕུར་བུ་|གཟའ་པ་སངས་|གཟའ་སྤེན་པ་	eras=སྤྱི་ལོ་སྔོན་|སྤྱི་ལོ་	halves=སྔ་དྲོ་|ཕྱི་དྲོ་	loneMonths=ཟླ་བ་དང་པོ་|ཟླ་བ་གཉིས་པ་|ཟླ་བ་གསུམ་པ་|ཟླ་བ་བཞི་པ་|ཟླ་བ་ལྔ་པ་|ཟླ་བ་དྲུག་པ་|ཟླ་བ་བདུན་པ་|ཟླ་བ་བརྒྱད་པ་|ཟླ་བ་དགུ་པ་|ཟླ་བ་བཅུ་པ་|ཟླ་བ་བཅུ་གཅིག་པ་|ཟླ་བ་བཅུ་གཉིས་པ་	months=ཟླ་བ་དང་པོ|ཟླ་བ་གཉིས་པ|ཟླ་བ་གསུམ་པ|ཟླ་བ་བཞི་པ|ཟླ་བ་ལྔ་པ|ཟླ་བ་དྲུག་པ|ཟླ་བ་བདུན་པ|ཟླ་བ་བརྒྱད་པ|ཟླ་བ་དགུ་པ|ཟླ་བ་བཅུ་པ|ཟླ་བ་བཅུ་གཅིག་པ|ཟླ་བ་བཅུ་གཉིས་པ	shortDays=ཉི་མ་|ཟླ་བ་|མིག་དམར་|ལྷག་པ་|ཕུར་བུ་|པ་སངས་|སྤེན་པ་	shortMonths=ཟླ་༡|ཟླ་༢|ཟླ་༣|ཟླ་༤|ཟླ་༥|ཟླ་༦|ཟླ་༧|ཟླ་༨|ཟླ་༩|ཟླ་༡༠|ཟླ་༡༡|ཟླ་༡༢	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
bo-CN	bo
bo-IN	bo	CNY=CN¥
bo-Tibt-CN	bo
br		AUD=$A	BRL=BRL	CAD=$CA	CNY=CNY	GBP=£ RU	HKD=$ HK	ILS=ILS	JPY=JPY	KRW=KRW	NZD=$ ZN	PHP=PHP	TWD=TWD	USD=$ SU	VND=VND	XCD=XCD	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} 'da' {0}|{1} 'da' {0}|{1}, {0}|{1} {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sul|Lun|Meurzh|Mercʼher|Yaou|Gwener|Sadorn	eras=a-raok J.K.|goude J.K.	gmt=GMT|Amzer keitat Greenwich (AKG)	halves=A.M.|G.M.	months=Genver|Cʼhwevrer|Meurzh|Ebrel|Mae|Mezheven|Gouere|Eost|Gwengolo|Here|Du|Kerzu	percent=#,##0 %	separators=0, , -	shortDays=Sul|Lun|Meu.|Mer.|Yaou|Gwe.|Sad.	shortMonths=Gen.|Cʼhwe.|Meur.|Ebr.|Mae|Mezh.|Goue.|Eost|Gwen.|Here|Du|Kzu.	utc=UTC|amzer hollvedel kenurzhiet
br-FR	br
br-Latn-FR	br
brx		dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=रबिबार|समबार|मंगलबार|बुदबार|बिसथिबार|सुखुरबार|सुनिबार	eras=ईसा.पूर्व|सन	gmt=GMT|ग्रीनीच स्टैंडर्ड टाईम	halves=फुं|बेलासे	months=जानुवारी|फेब्रुवारी|मार्स|एफ्रिल|मे|जुन|जुलाइ|आगस्थ|सेबथेज्ब़र|अखथबर|नबेज्ब़र|दिसेज्ब़र	shortDays=रबि|सम|मंगल|बुद|बिसथि|सुखुर|सुनि	shortMonths=जानुवारी|फेब्रुवारी|मार्स|एफ्रिल|मे|जुन|जुलाइ|आगस्थ|सेबथेज्ब़र|अखथबर|नबेज्ब़र|दिसेज्ब़र	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
brx-Deva-IN	brx
brx-IN	brx
bs		AUD=AUD	BAM=KM	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	HRK=kn	ILS=ILS	JPY=¥	MXN=MXN	NZD=NZD	PHP=PHP	RSD=din.	THB=฿	USD=USD	XCD=XCD	XPF=XPF	currency=#,##0.00 ¤	dateTimes={1} 'u' {0}|{1} 'u' {0}|{1} {0}|{1} {0}	dates=EEEE, d. MMMM y.|d. MMMM y.|d. MMM y.|d. M. y.	days=nedjelja|ponedjeljak|utorak|srijeda|četvrtak|petak|subota	eras=p. n. e.|n. e.	gmt=GMT|Griničko vrijeme	halves=prijepodne|popodne	months=januar|februar|mart|april|maj|juni|juli|august|septembar|oktobar|novembar|decembar	percent=#,##0 %	separators=0,.,.-	shortDays=ned|pon|uto|sri|čet|pet|sub	shortMonths=jan|feb|mar|apr|maj|jun|jul|aug|sep|okt|nov|dec	utc=UTC|Koordinirano svjetsko vrijeme
bs-BA	bs
bs-Cyrl		BAM=КМ	CZK=Кч	JPY=¥	PLN=зл	RSD=дин.	TRY=Тл	currency=#,##0.00 ¤	dates=EEEE, dd. MMMM y.|dd. MMMM y.|dd.MM.y.|d.M.yy.	days=недјеља|понедјељак|уторак|сриједа|четвртак|петак|субота	eras=п. н. е.|н. е.	gmt=GMT|Гриничко средње вријеме	halves=прије подне|послије подне	months=јануар|фебруар|март|април|мај|јуни|јули|аугуст|септембар|октобар|новембар|децембар	separators=0,.,.-	shortDays=нед|пон|уто|сри|чет|пет|суб	shortMonths=јан|феб|мар|апр|мај|јун|јул|ауг|сеп|окт|нов|дец	utc=UTC|Координисано универзално вријеме
bs-Cyrl-BA	bs-Cyrl
bs-Latn	bs
bs-Latn-BA	bs
ca		AUD=AU$	BRL=BRL	CAD=CAD	CNY=CNY	ESP=₧	JPY=¥	MXN=MXN	PHP=PHP	THB=฿	USD=USD	XCD=XCD	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1}, 'a' 'les' {0}|{1}, 'a' 'les' {0}|{1}, {0}|{1} {0}	dates=EEEE, d MMMM 'de' y|d MMMM 'de' y|d MMM y|d/M/yy	days=diumenge|dilluns|dimarts|dimecres|dijous|divendres|dissabte	eras=aC|dC	gmt=GMT|Hora del Meridià de Greenwich	halves=a. m.|p. m.	loneMonths=gener|febrer|març|abril|maig|juny|juliol|agost|setembre|octubre|novembre|desembre	loneShortMonths=gen.|febr.|març|abr.|maig|juny|jul.|ag.|set.|oct.|nov.|des.	months=de gener|de febrer|de març|d’abril|de maig|de juny|de juliol|d’agost|de setembre|d’octubre|de novembre|de desembre	separators=0,.,.-	shortDays=dg.|dl.|dt.|dc.|dj.|dv.|ds.	shortMonths=de gen.|de febr.|de març|d’abr.|de maig|de juny|de jul.|d’ag.|de set.|d’oct.|de nov.|de des.	times=H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|Temps universal coordinat
ca-AD	ca
ca-ES	ca
ca-ES-VALENCIA	ca
ca-FR	ca	FRF=F
ca-IT	ca
ca-Latn-ES	ca
ccp		BDT=৳	PHP=PHP	THB=฿	currency=#,##0.00¤	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=𑄢𑄧𑄝𑄨𑄝𑄢𑄴|𑄥𑄧𑄟𑄴𑄝𑄢𑄴|𑄟𑄧𑄁𑄉𑄧𑄣𑄴𑄝𑄢𑄴|𑄝𑄪𑄖𑄴𑄝𑄢𑄴|𑄝𑄳𑄢𑄨𑄥𑄪𑄛𑄴𑄝𑄢𑄴|𑄥𑄪𑄇𑄴𑄇𑄮𑄢𑄴𑄝𑄢𑄴|𑄥𑄧𑄚𑄨𑄝𑄢𑄴	eras=𑄈𑄳𑄢𑄨𑄌𑄴𑄑𑄴𑄛𑄫𑄢𑄴𑄝𑄧|𑄈𑄳𑄢𑄨𑄌𑄴𑄑𑄛𑄴𑄘𑄧	gmt=GMT|𑄉𑄳𑄢𑄨𑄚𑄨𑄌𑄴 𑄟𑄨𑄚𑄴 𑄑𑄬𑄟𑄴	loneMonths=𑄎𑄚𑄪𑄠𑄢𑄨|𑄜𑄬𑄛𑄴𑄝𑄳𑄢𑄪𑄠𑄢𑄨|𑄟𑄢𑄴𑄌𑄧|𑄃𑄬𑄛𑄳𑄢𑄨𑄣𑄴|𑄟𑄬|𑄎𑄪𑄚𑄴|𑄎𑄪𑄣𑄭|𑄃𑄉𑄧𑄌𑄴𑄑𑄴|𑄥𑄬𑄛𑄴𑄑𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄃𑄧𑄇𑄴𑄑𑄮𑄝𑄧𑄢𑄴|𑄚𑄧𑄞𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄧𑄢𑄴	loneShortMonths=𑄎𑄚𑄪𑄠𑄢𑄨|𑄜𑄬𑄛𑄴𑄝𑄳𑄢𑄪𑄠𑄢𑄨|𑄟𑄢𑄴𑄌𑄧|𑄃𑄬𑄛𑄳𑄢𑄨𑄣𑄴|𑄟𑄬|𑄎𑄪𑄚𑄴|𑄎𑄪𑄣𑄭|𑄃𑄉𑄧𑄌𑄴𑄑𑄴|𑄥𑄬𑄛𑄴𑄑𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄃𑄧𑄇𑄴𑄑𑄮𑄝𑄧𑄢𑄴|𑄚𑄧𑄞𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄧𑄢𑄴	months=𑄎𑄚𑄪𑄠𑄢𑄨|𑄜𑄬𑄛𑄴𑄝𑄳𑄢𑄪𑄠𑄢𑄨|𑄟𑄢𑄴𑄌𑄧|𑄃𑄬𑄛𑄳𑄢𑄨𑄣𑄴|𑄟𑄬|𑄎𑄪𑄚𑄴|𑄎𑄪𑄣𑄭|𑄃𑄉𑄧𑄌𑄴𑄑𑄴|𑄥𑄬𑄛𑄴𑄑𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄃𑄧𑄇𑄴𑄑𑄬𑄝𑄧𑄢𑄴|𑄚𑄧𑄞𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄧𑄢𑄴	shortDays=𑄢𑄧𑄝𑄨|𑄥𑄧𑄟𑄴|𑄟𑄧𑄁𑄉𑄧𑄣𑄴|𑄝𑄪𑄖𑄴|𑄝𑄳𑄢𑄨𑄥𑄪𑄛𑄴|𑄥𑄪𑄇𑄴𑄇𑄮𑄢𑄴|𑄥𑄧𑄚𑄨	shortMonths=𑄎𑄚𑄪|𑄜𑄬𑄛𑄴|𑄟𑄢𑄴𑄌𑄧|𑄃𑄬𑄛𑄳𑄢𑄨𑄣𑄴|𑄟𑄬|𑄎𑄪𑄚𑄴|𑄎𑄪𑄣𑄭|𑄃𑄉𑄧𑄌𑄴𑄑𑄴|𑄥𑄬𑄛𑄴𑄑𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄃𑄧𑄇𑄴𑄑𑄮𑄝𑄧𑄢𑄴|𑄚𑄧𑄞𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄢𑄴	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|𑄘𑄇𑄴𑄘𑄨𑄠 𑄛𑄨𑄖𑄴𑄗𑄨𑄟𑄨𑄢𑄴 𑄃𑄧𑄇𑄴𑄖𑄧
ccp-BD	ccp
ccp-Cakm-BD	ccp
ccp-IN	ccp
ce		PHP=PHP	RUB=₽	currency=#,##0.00 ¤	days=кӀира|оршот|шинара|кхаара|еара|пӀераска|шуот	eras=в. э. тӀ. я|в. э	gmt=GMT|Гринвичица юкъара хан	months=январь|февраль|март|апрель|май|июнь|июль|август|сентябрь|октябрь|ноябрь|декабрь	percent=#,##0 %	shortDays=кӀи|ор|ши|кха|еа|пӀе|шуо	shortMonths=янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек	signs=-|%|‰|E|∞|Терхьаш дац
ce-Cyrl-RU	ce
ce-RU	ce
ceb		USD=US $	currency=¤#,##0.00	dateTimes={1} 'sa' {0}|{1} 'sa' {0}|{1}, {0}|{1}, {0}	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=Domingo|Lunes|Martes|Miyerkules|Huwebes|Biyernes|Sabado	eras=BC|AD	gmt=GMT|Oras sa Greenwich Mean	months=Enero|Pebrero|Marso|Abril|Mayo|Hunyo|Hulyo|Agosto|Setyembre|Oktubre|Nobyembre|Disyembre	shortDays=Dom|Lun|Mar|Miy|Huw|Biy|Sab	shortMonths=Ene|Peb|Mar|Abr|May|Hun|Hul|Ago|Set|Okt|Nob|Dis	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|Gikoordinar nga Kinatibuk-ang Oras
ceb-Latn-PH	ceb
ceb-PH	ceb
cgg		UGX=USh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sande|Orwokubanza|Orwakabiri|Orwakashatu|Orwakana|Orwakataano|Orwamukaaga	eras=BC|AD	months=Okwokubanza|Okwakabiri|Okwakashatu|Okwakana|Okwakataana|Okwamukaaga|Okwamushanju|Okwamunaana|Okwamwenda|Okwaikumi|Okwaikumi na kumwe|Okwaikumi na ibiri	shortDays=SAN|ORK|OKB|OKS|OKN|OKT|OMK	shortMonths=KBZ|KBR|KST|KKN|KTN|KMK|KMS|KMN|KMW|KKM|KNK|KNB
cgg-Latn-UG	cgg
cgg-UG	cgg
chr		PHP=PHP	USD=$	currency=¤#,##0.00	dateTimes={1} ᎤᎾᎢ {0}|{1} ᎤᎾᎢ {0}|{1}, {0}|{1}, {0}	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=ᎤᎾᏙᏓᏆᏍᎬ|ᎤᎾᏙᏓᏉᏅᎯ|ᏔᎵᏁᎢᎦ|ᏦᎢᏁᎢᎦ|ᏅᎩᏁᎢᎦ|ᏧᎾᎩᎶᏍᏗ|ᎤᎾᏙᏓᏈᏕᎾ	eras=BC|AD	gmt=GMT|ᎢᏤ ᎢᏳᏍᏗ ᎠᏟᎢᎵᏒ	halves=ᏌᎾᎴ|ᏒᎯᏱᎢᏗᏢ	months=ᎤᏃᎸᏔᏅ|ᎧᎦᎵ|ᎠᏅᏱ|ᎧᏬᏂ|ᎠᏂᏍᎬᏘ|ᏕᎭᎷᏱ|ᎫᏰᏉᏂ|ᎦᎶᏂ|ᏚᎵᏍᏗ|ᏚᏂᏅᏗ|ᏅᏓᏕᏆ|ᎥᏍᎩᏱ	shortDays=ᏆᏍᎬ|ᏉᏅᎯ|ᏔᎵᏁ|ᏦᎢᏁ|ᏅᎩᏁ|ᏧᎾᎩ|ᏈᏕᎾ	shortMonths=ᎤᏃ|ᎧᎦ|ᎠᏅ|ᎧᏬ|ᎠᏂ|ᏕᎭ|ᎫᏰ|ᎦᎶ|ᏚᎵ|ᏚᏂ|ᏅᏓ|ᎥᏍ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|ᎢᎩᏠᏱ ᏂᎦᏓ ᎠᏟᎢᎵᏒ
chr-Cher-US	chr
chr-US	chr
ckb		IQD=د.ع.‏	currency=#,##0.00 ¤	dates=y MMMM d, EEEE|dی MMMMی y|y MMM d|y-MM-dd	days=یەکشەممە|دووشەممە|سێشەممە|چوارشەممە|پێنجشەممە|ھەینی|شەممە	eras=پێش زایین|زایینی	halves=ب.ن|د.ن	months=کانوونی دووەم|شوبات|ئازار|نیسان|ئایار|حوزەیران|تەمووز|ئاب|ئەیلوول|تشرینی یەکەم|تشرینی دووەم|کانونی یەکەم	percent=#,##0 %	separators=٠٫٬٫٬-	shortDays=یەکشەممە|دووشەممە|سێشەممە|چوارشەممە|پێنجشەممە|ھەینی|شەممە	shortMonths=کانوونی دووەم|شوبات|ئازار|نیسان|ئایار|حوزەیران|تەمووز|ئاب|ئەیلوول|تشرینی یەکەم|تشرینی دووەم|کانونی یەکەم	signs=‏-|٪|؉|اس|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ckb-Arab-IQ	ckb
ckb-IQ	ckb
ckb-IR	ckb	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
cs		AUD=AU$	CZK=Kč	ILS=ILS	INR=INR	PHP=PHP	VND=VND	XXX=XXX	currency=#,##0.00 ¤	dates=EEEE d. MMMM y|d. MMMM y|d. M. y|dd.MM.yy	days=neděle|pondělí|úterý|středa|čtvrtek|pátek|sobota	eras=př. n. l.|n. l.	gmt=GMT|Greenwichský střední čas	halves=dop.|odp.	loneMonths=leden|únor|březen|duben|květen|červen|červenec|srpen|září|říjen|listopad|prosinec	months=ledna|února|března|dubna|května|června|července|srpna|září|října|listopadu|prosince	percent=#,##0 %	separators=0, , -	shortDays=ne|po|út|st|čt|pá|so	shortMonths=led|úno|bře|dub|kvě|čvn|čvc|srp|zář|říj|lis|pro	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|Koordinovaný světový čas
cs-CZ	cs
cs-Latn-CZ	cs
cy		KRW=KRW	PHP=PHP	THB=฿	XXX=XXX	currency=¤#,##0.00	dateTimes={1} 'am' {0}|{1} 'am' {0}|{1} {0}|{1} {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/yy	days=Dydd Sul|Dydd Llun|Dydd Mawrth|Dydd Mercher|Dydd Iau|Dydd Gwener|Dydd Sadwrn	eras=CC|OC	gmt=GMT|Amser Safonol Greenwich	halves=yb|yh	loneShortMonths=Ion|Chw|Maw|Ebr|Mai|Meh|Gor|Awst|Medi|Hyd|Tach|Rhag	months=Ionawr|Chwefror|Mawrth|Ebrill|Mai|Mehefin|Gorffennaf|Awst|Medi|Hydref|Tachwedd|Rhagfyr	shortDays=Sul|Llun|Maw|Mer|Iau|Gwen|Sad	shortMonths=Ion|Chwef|Maw|Ebr|Mai|Meh|Gorff|Awst|Medi|Hyd|Tach|Rhag	utc=UTC|Amser Cyffredniol Cydlynol
cy-GB	cy
cy-Latn-GB	cy
da		AUD=AU$	DKK=kr.	PHP=PHP	THB=฿	currency=#,##0.00 ¤	dateTimes={1} 'kl'. {0}|{1} 'kl'. {0}|{1} {0}|{1} {0}	dates=EEEE 'den' d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y	days=søndag|mandag|tirsdag|onsdag|torsdag|fredag|lørdag	eras=f.Kr.|e.Kr.	gmt=GMT|GMT	months=januar|februar|marts|april|maj|juni|juli|august|september|oktober|november|december	percent=#,##0 %	separators=0,.,.-	shortDays=søn.|man.|tir.|ons.|tor.|fre.|lør.	shortMonths=jan.|feb.|mar.|apr.|maj|jun.|jul.|aug.|sep.|okt.|nov.|dec.	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm	utc=UTC|Koordineret universaltid
da-DK	da
da-GL	da
da-Latn-DK	da
dav		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Ituku ja jumwa|Kuramuka jimweri|Kuramuka kawi|Kuramuka kadadu|Kuramuka kana|Kuramuka kasanu|Kifula nguwo	eras=KK|BK	halves=Luma lwa K|luma lwa p	months=Mori ghwa imbiri|Mori ghwa kawi|Mori ghwa kadadu|Mori ghwa kana|Mori ghwa kasanu|Mori ghwa karandadu|Mori ghwa mfungade|Mori ghwa wunyanya|Mori ghwa ikenda|Mori ghwa ikumi|Mori ghwa ikumi na imweri|Mori ghwa ikumi na iwi	shortDays=Jum|Jim|Kaw|Kad|Kan|Kas|Ngu	shortMonths=Imb|Kaw|Kad|Kan|Kas|Kar|Mfu|Wun|Ike|Iku|Imw|Iwi
dav-KE	dav
dav-Latn-KE	dav
de		ATS=öS	AUD=AU$	DEM=DM	JPY=¥	PHP=PHP	THB=฿	USD=$	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} 'um' {0}|{1} 'um' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy	days=Sonntag|Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag	eras=v. Chr.|n. Chr.	gmt=GMT|Mittlere Greenwich-Zeit	loneShortMonths=Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez	months=Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember	percent=#,##0 %	separators=0,.,.-	shortDays=So.|Mo.|Di.|Mi.|Do.|Fr.|Sa.	shortMonths=Jan.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sept.|Okt.|Nov.|Dez.	utc=UTC|Koordinierte Weltzeit
de-AT	de	currency=¤ #,##0.00	loneShortMonths=Jän|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez	months=Jänner|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember	separators=0, ,.-	shortMonths=Jän.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sep.|Okt.|Nov.|Dez.
de-BE	de
de-CH	de	EUR=EUR	currency=¤ #,##0.00;¤-#,##0.00	percent=#,##0%	separators=0.’.’-
de-DE	de
de-IT	de-AT	currency=#,##0.00 ¤	separators=0,.,.-
de-LI	de-CH	currency=¤ #,##0.00
de-LU	de	LUF=F
de-Latn-DE	de
dje		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=Alhadi|Atinni|Atalaata|Alarba|Alhamisi|Alzuma|Asibti	eras=IJ|IZ	halves=Subbaahi|Zaarikay b	months=Žanwiye|Feewiriye|Marsi|Awiril|Me|Žuweŋ|Žuyye|Ut|Sektanbur|Oktoobur|Noowanbur|Deesanbur	separators=0. . -	shortDays=Alh|Ati|Ata|Ala|Alm|Alz|Asi	shortMonths=Žan|Fee|Mar|Awi|Me|Žuw|Žuy|Ut|Sek|Okt|Noo|Dee
dje-Latn-NE	dje
dje-NE	dje
doi		JPY=¥	USD=$	currency=¤#,##0.00	dateTimes={1} गी {0}|{1} गी {0}|{1}, {0}|{1}, {0}	dates=EEEE, d, MMMM y|d, MMMM y|d, MMM y|d/M/yy	days=ऐतबार|सोमबार|मंगलबार|बुधबार|बीरबार|शुक्रबार|शनीबार	eras=ई.पू.|ईसवी	gmt=GMT|ग्रीनविच मीन टाइम	halves=सवेर|बाद दपैहर	loneMonths=जनवरी|फरवरी|मार्च|अप्रैल|मेई|जून|जुलाई|अगस्त|सितंबर|अक्तूबर|नवंबर|दिसंबर	months=जनवरी|फरवरी|मार्च|अप्रैल|मेई|जून|जुलाई|अगस्त|सितंबर|अत्तूबर|नवंबर|दिसंबर	shortDays=ऐत|सोम|मंगल|बुध|बीर|शुक्र|शनि	shortMonths=जन.|फर.|मार्च|अप्रैल|मेई|जून|जुलाई|अग.|सित.|अक्तू.|नव.|दिस.	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|तालमेली आलमी समां
doi-Deva-IN	doi
doi-IN	doi
dsb		AUD=AUD	JPY=¥	PLN=zł	THB=฿	USD=$	currency=#,##0.00 ¤	dates=EEEE, d. MMMM y|d. MMMM y|d.M.y|d.M.yy	days=njeźela|pónjeźele|wałtora|srjoda|stwórtk|pětk|sobota	eras=pś.Chr.n.|pó Chr.n.	gmt=GMT|Greenwichski cas	halves=dopołdnja|wótpołdnja	loneMonths=januar|februar|měrc|apryl|maj|junij|julij|awgust|september|oktober|nowember|december	loneShortMonths=jan|feb|měr|apr|maj|jun|jul|awg|sep|okt|now|dec	months=januara|februara|měrca|apryla|maja|junija|julija|awgusta|septembra|oktobra|nowembra|decembra	percent=#,##0 %	separators=0,.,.-	shortDays=nje|pón|wał|srj|stw|pět|sob	shortMonths=jan.|feb.|měr.|apr.|maj.|jun.|jul.|awg.|sep.|okt.|now.|dec.	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm
dsb-DE	dsb
dsb-Latn-DE	dsb
dua		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=éti|mɔ́sú|kwasú|mukɔ́sú|ŋgisú|ɗónɛsú|esaɓasú	eras=ɓ.Ys|mb.Ys	halves=idiɓa|ebyámu	months=dimɔ́di|ŋgɔndɛ|sɔŋɛ|diɓáɓá|emiasele|esɔpɛsɔpɛ|madiɓɛ́díɓɛ́|diŋgindi|nyɛtɛki|mayésɛ́|tiníní|eláŋgɛ́	percent=#,##0 %	separators=0, , -	shortDays=ét|mɔ́s|kwa|muk|ŋgi|ɗón|esa	shortMonths=di|ŋgɔn|sɔŋ|diɓ|emi|esɔ|mad|diŋ|nyɛt|may|tin|elá
dua-CM	dua
dua-Latn-CM	dua
dyo		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=Dimas|Teneŋ|Talata|Alarbay|Aramisay|Arjuma|Sibiti	eras=ArY|AtY	months=Sanvie|Fébirie|Mars|Aburil|Mee|Sueŋ|Súuyee|Ut|Settembar|Oktobar|Novembar|Disambar	separators=0, , -	shortDays=Dim|Ten|Tal|Ala|Ara|Arj|Sib	shortMonths=Sa|Fe|Ma|Ab|Me|Su|Sú|Ut|Se|Ok|No|De
dyo-Latn-SN	dyo
dyo-SN	dyo
dz		AUD=AU$	BTN=Nu.	ILS=ILS	KRW=KR₩	THB=TH฿	XAF=XAF	dates=EEEE, སྤྱི་ལོ་y MMMM ཚེས་dd|སྤྱི་ལོ་y MMMM ཚེས་ dd|སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd|y-MM-dd	days=གཟའ་ཟླ་བ་|གཟའ་མིག་དམར་|གཟའ་ལྷག་པ་|གཟའ་ཕུར་བུ་|གཟའ་པ་སངས་|གཟའ་སྤེན་པ་|གཟའ་ཉི་མ་	gmt=GMT|གིརིན་ཝིཆ་ལུ་ཡོད་པའི་ཆུ་ཚོད	halves=སྔ་ཆ་|ཕྱི་ཆ་	loneMonths=སྤྱི་ཟླ་དངཔ་|སྤྱི་ཟླ་གཉིས་པ་|སྤྱི་ཟླ་གསུམ་པ་|སྤྱི་ཟླ་བཞི་པ|སྤྱི་ཟླ་ལྔ་པ་|སྤྱི་ཟླ་དྲུག་པ|སྤྱི་ཟླ་བདུན་པ་|སྤྱི་ཟླ་བརྒྱད་པ་|སྤྱི་ཟླ་དགུ་པ་|སྤྱི་ཟླ་བཅུ་པ་|སྤྱི་ཟླ་བཅུ་གཅིག་པ་|སྤྱི་ཟླ་བཅུ་གཉིས་པ་	loneShortMonths=ཟླ་༡|ཟླ་༢|ཟླ་༣|ཟླ་༤|ཟླ་༥|ཟླ་༦|ཟླ་༧|ཟླ་༨|ཟླ་༩|ཟླ་༡༠|ཟླ་༡༡|ཟླ་༡༢	months=ཟླ་དངཔ་|ཟླ་གཉིས་པ་|ཟླ་གསུམ་པ་|ཟླ་བཞི་པ་|ཟླ་ལྔ་པ་|ཟླ་དྲུག་པ|ཟླ་བདུན་པ་|ཟླ་བརྒྱད་པ་|ཟླ་དགུ་པ་|ཟླ་བཅུ་པ་|ཟླ་བཅུ་གཅིག་པ་|ཟླ་བཅུ་གཉིས་པ་	separators=༠.,.,-	shortDays=ཟླ་|མིར་|ལྷག་|ཕུར་|སངས་|སྤེན་|ཉི་	shortMonths=༡|༢|༣|༤|༥|༦|༧|༨|༩|༡༠|༡༡|12	signs=-|%|‰|E|གྲངས་མེད|ཨང་མད	times=ཆུ་ཚོད་ h སྐར་མ་ mm:ss a zzzz|ཆུ་ཚོད་ h སྐར་མ་ mm:ss a z|ཆུ་ཚོད་h:mm:ss a|ཆུ་ཚོད་ h སྐར་མ་ mm a
dz-BT	dz
dz-Tibt-BT	dz
ebu		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Kiumia|Njumatatu|Njumaine|Njumatano|Aramithi|Njumaa|NJumamothii	eras=MK|TK	halves=KI|UT	months=Mweri wa mbere|Mweri wa kaĩri|Mweri wa kathatũ|Mweri wa kana|Mweri wa gatano|Mweri wa gatantatũ|Mweri wa mũgwanja|Mweri wa kanana|Mweri wa kenda|Mweri wa ikũmi|Mweri wa ikũmi na ũmwe|Mweri wa ikũmi na Kaĩrĩ	shortDays=Kma|Tat|Ine|Tan|Arm|Maa|NMM	shortMonths=Mbe|Kai|Kat|Kan|Gat|Gan|Mug|Knn|Ken|Iku|Imw|Igi
ebu-KE	ebu
ebu-Latn-KE	ebu
ee		AUD=AU$	GHS=GH₵	THB=฿	currency=¤#,##0.00	dateTimes={0} {1}|{0} {1}|{0} {1}|{0} {1}	dates=EEEE, MMMM d 'lia' y|MMMM d 'lia' y|MMM d 'lia', y|M/d/yy	days=kɔsiɖa|dzoɖa|blaɖa|kuɖa|yawoɖa|fiɖa|memleɖa	eras=HYV|Yŋ	gmt=GMT|Greenwich gaƒoƒo me	halves=ŋdi|ɣetrɔ	months=dzove|dzodze|tedoxe|afɔfĩe|dama|masa|siamlɔm|deasiamime|anyɔnyɔ|kele|adeɛmekpɔxe|dzome	shortDays=kɔs|dzo|bla|kuɖ|yaw|fiɖ|mem	shortMonths=dzv|dzd|ted|afɔ|dam|mas|sia|dea|any|kel|ade|dzm	signs=-|%|‰|E|∞|mnn	times=a 'ga' h:mm:ss zzzz|a 'ga' h:mm:ss z|a 'ga' h:mm:ss|a 'ga' h:mm	utc=UTC|Xexeme gaƒoƒoɖoanyi me
ee-GH	ee
ee-Latn-GH	ee
ee-TG	ee	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
el		GRD=Δρχ	PHP=PHP	THB=฿	USD=$	currency=#,##0.00 ¤	dateTimes={1} - {0}|{1} - {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=Κυριακή|Δευτέρα|Τρίτη|Τετάρτη|Πέμπτη|Παρασκευή|Σάββατο	eras=π.Χ.|μ.Χ.	gmt=GMT|Μέση ώρα Γκρίνουιτς	halves=π.μ.|μ.μ.	loneMonths=Ιανουάριος|Φεβρουάριος|Μάρτιος|Απρίλιος|Μάιος|Ιούνιος|Ιούλιος|Αύγουστος|Σεπτέμβριος|Οκτώβριος|Νοέμβριος|Δεκέμβριος	loneShortMonths=Ιαν|Φεβ|Μάρ|Απρ|Μάι|Ιούν|Ιούλ|Αύγ|Σεπ|Οκτ|Νοέ|Δεκ	months=Ιανουαρίου|Φεβρουαρίου|Μαρτίου|Απριλίου|Μαΐου|Ιουνίου|Ιουλίου|Αυγούστου|Σεπτεμβρίου|Οκτωβρίου|Νοεμβρίου|Δεκεμβρίου	separators=0,.,.-	shortDays=Κυρ|Δευ|Τρί|Τετ|Πέμ|Παρ|Σάβ	shortMonths=Ιαν|Φεβ|Μαρ|Απρ|Μαΐ|Ιουν|Ιουλ|Αυγ|Σεπ|Οκτ|Νοε|Δεκ	signs=-|%|‰|e|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|Συντονισμένη Παγκόσμια Ώρα
el-CY	el	CYP=£
el-GR	el
el-Grek-GR	el
en		JPY=¥	USD=$	currency=¤#,##0.00	dateTimes={1} 'at' {0}|{1} 'at' {0}|{1}, {0}|{1}, {0}	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday	eras=BC|AD	months=January|February|March|April|May|June|July|August|September|October|November|December	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
en-001	en	JPY=JP¥	USD=US$	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	halves=am|pm
en-150	en-001	currency=#,##0.00 ¤	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
en-AE	en-001	JPY=¥	USD=$	halves=AM|PM
en-AG	en-001	XCD=$
en-AI	en-150	XCD=$	currency=¤#,##0.00
en-AS	en
en-AT	en-150	currency=¤ #,##0.00	percent=#,##0 %	separators=0,.,.-
en-AU	en-AG	AUD=$	BRL=BRL	CAD=CAD	CNY=CNY	EUR=EUR	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	SCR=Rs	TWD=TWD	USD=USD	VND=VND	XAF=XAF	XCD=XCD	XOF=XOF	XPF=CFP	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	loneShortMonths=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec	shortMonths=Jan|Feb|Mar|Apr|May|June|July|Aug|Sept|Oct|Nov|Dec	signs=-|%|‰|e|∞|NaN
en-BB	en-001	BBD=$
en-BE	en-150	dates=EEEE, d MMMM y|d MMMM y|dd MMM y|dd/MM/yy	separators=0,.,.-
en-BI	en	BIF=FBu	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
en-BM	en-001	BMD=$
en-BS	en-001	BSD=$
en-BW	en-AI	BWP=P	XCD=EC$	dates=EEEE, dd MMMM y|dd MMMM y|dd MMM y|dd/MM/yy
en-BZ	en-AI	BZD=$	XCD=EC$	dates=EEEE, dd MMMM y|dd MMMM y|dd-MMM-y|dd/MM/yy
en-CA	en-001	CAD=$	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|y-MM-dd	halves=a.m.|p.m.	shortDays=Sun.|Mon.|Tue.|Wed.|Thu.|Fri.|Sat.	shortMonths=Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.	signs=-|%|‰|e|∞|NaN
en-CC	en-AI	AUD=$	XCD=EC$
en-CH	en-150	currency=¤ #,##0.00;¤-#,##0.00	separators=0.’.’-
en-CK	en-CC	AUD=A$	NZD=$
en-CM	en-CC	AUD=A$
en-CX	en-CC
en-CY	en-001
en-DE	en-AT	currency=#,##0.00 ¤
en-DG	en-CM
en-DK	en-DE	DKK=kr.	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm
en-DM	en-AG
en-ER	en-CY	ERN=Nfk
en-FI	en-DE	separators=0, , -	times=H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm
en-FJ	en-CY	FJD=$
en-FK	en-CM	FKP=£	GBP=GB£
en-FM	en-CY
en-GB	en-CM	shortMonths=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept|Oct|Nov|Dec
en-GD	en-AG
en-GG	en-CM
en-GH	en-CY	GHS=GH₵
en-GI	en-CM	GBP=GB£	GIP=£
en-GM	en-CY	GMD=D
en-GU	en
en-GY	en-CY	GYD=$
en-HK	en-CY	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/y
en-IE	en-CM	IEP=IR£	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y	halves=a.m.|p.m.
en-IL	en-CM	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm
en-IM	en-CM
en-IN	en-CY	USD=$	dates=EEEE, d MMMM, y|d MMMM y|dd-MMM-y|dd/MM/yy
en-IO	en-CM
en-JE	en-CM
en-JM	en-CY	JMD=$
en-KE	en-CM	KES=Ksh
en-KI	en-CY	AUD=$
en-KN	en-AG
en-KY	en-CY	KYD=$
en-LC	en-AG
en-LR	en-CY	LRD=$
en-LS	en-CY	ZAR=R
en-Latn-US	en
en-MG	en-CM	MGA=Ar
en-MH	en
en-MO	en-CY	MOP=MOP$
en-MP	en
en-MS	en-AI
en-MT	en-CM	GBP=GB£	MTL=Lm	dates=EEEE, d MMMM y|dd MMMM y|dd MMM y|dd/MM/y
en-MU	en-CM	MUR=Rs
en-MW	en-CY	MWK=MK
en-MY	en-CY	MYR=RM
en-NA	en-CY	NAD=$
en-NF	en-CC
en-NG	en-CM	NGN=₦
en-NL	en-AT	currency=¤ #,##0.00;¤ -#,##0.00	percent=#,##0%
en-NR	en-CC
en-NU	en-CK
en-NZ	en-CY	NZD=$	dates=EEEE, d MMMM y|d MMMM y|d/MM/y|d/MM/yy
en-PG	en-CY	PGK=K
en-PH	en-CY
en-PK	en-CY	PKR=Rs	dates=EEEE, d MMMM y|d MMMM y|dd-MMM-y|dd/MM/y
en-PN	en-CK
en-PR	en
en-PW	en-CY
en-RW	en-CM	RWF=RF
en-SB	en-CY	SBD=$
en-SC	en-CM	SCR=SR
en-SD	en-CY
en-SE	en-DE	SEK=kr	dates=EEEE, d MMMM y|d MMMM y|d MMM y|y-MM-dd	separators=0, , -	signs=-|%|‰|×10^|∞|NaN
en-SG	en-CY	SGD=$	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy
en-SH	en-CM	GBP=GB£	SHP=£
en-SI	en-DE	percent=#,##0%	signs=-|%|‰|e|∞|NaN
en-SL	en-CY	SLL=Le
en-SS	en-CY	GBP=GB£	SSP=£
en-SX	en-CM	ANG=NAf.
en-SZ	en-CY	SZL=E
en-TC	en-CY
en-TK	en-CK
en-TO	en-CY	TOP=T$
en-TT	en-CY	TTD=$
en-TV	en-CC
en-TZ	en-CM	TZS=TSh
en-UG	en-CM	UGX=USh
en-UM	en
en-US	en
en-US-POSIX	en	currency=¤ #0.00	number=#0.######	percent=#0%	signs=-|%|0/00|E|INF|NaN
en-VC	en-AG
en-VG	en-CY
en-VI	en
en-VU	en-CY	VUV=VT
en-WS	en-CY	WST=WS$
en-ZA	en-CM	ZAR=R	dates=EEEE, dd MMMM y|dd MMMM y|dd MMM y|y/MM/dd	separators=0, , -
en-ZM	en-CY	ZMW=K
en-ZW	en-CM	dates=EEEE, dd MMMM y|dd MMMM y|dd MMM,y|d/M/y
eo		dates=EEEE, d-'a' 'de' MMMM y|y-MMMM-dd|y-MMM-dd|yy-MM-dd	days=dimanĉo|lundo|mardo|merkredo|ĵaŭdo|vendredo|sabato	eras=aK|pK	halves=atm|ptm	months=januaro|februaro|marto|aprilo|majo|junio|julio|aŭgusto|septembro|oktobro|novembro|decembro	separators=0, , -	shortDays=di|lu|ma|me|ĵa|ve|sa	shortMonths=jan|feb|mar|apr|maj|jun|jul|aŭg|sep|okt|nov|dec	times=H-'a' 'horo' 'kaj' m:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
eo-001	eo
eo-Latn-001	eo
es		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	ESP=₧	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	THB=฿	TWD=TWD	XAF=XAF	XCD=XCD	XOF=XOF	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1} {0}|{1} {0}	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy	days=domingo|lunes|martes|miércoles|jueves|viernes|sábado	eras=a. C.|d. C.	gmt=GMT|hora del meridiano de Greenwich	halves=a. m.|p. m.	months=enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre	percent=#,##0 %	separators=0,.,.-	shortDays=dom|lun|mar|mié|jue|vie|sáb	shortMonths=ene|feb|mar|abr|may|jun|jul|ago|sept|oct|nov|dic	times=H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|tiempo universal coordinado
es-419	es	EUR=EUR	THB=THB	USD=USD	VND=VND	currency=¤#,##0.00	separators=0.,.,-	shortMonths=ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sep.|oct.|nov.|dic.	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|hora universal coordinada
es-AR	es-419	ARS=$	USD=US$	currency=¤ #,##0.00	separators=0,.,.-
es-BO	es-419	BOB=Bs	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM 'de' y|d/M/yy	separators=0,.,.-
es-BR	es-419	BRL=R$
es-BZ	es-419	BZD=$
es-CL	es-AR	ARS=ARS	CLP=$	currency=¤#,##0.00;¤-#,##0.00	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|dd-MM-y|dd-MM-yy	loneShortMonths=ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sept.|oct.|nov.|dic.
es-CO	es-CL	CLP=CLP	COP=$	currency=¤ #,##0.00	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d/MM/y|d/MM/yy	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
es-CR	es-419	CRC=₡	separators=0, , -
es-CU	es-419	CUP=$	USD=US$
es-DO	es-CU	CUP=CUP	DOP=RD$	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
es-EA	es
es-EC	es-AR	ARS=ARS	USD=$	currency=¤#,##0.00;¤-#,##0.00
es-ES	es
es-GQ	es	XAF=FCFA	currency=¤#,##0.00
es-GT	es-419	GTQ=Q	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d/MM/y|d/MM/yy
es-HN	es-419	HNL=L	dates=EEEE dd 'de' MMMM 'de' y|dd 'de' MMMM 'de' y|d MMM y|d/M/yy
es-IC	es
es-Latn-ES	es
es-MX	es-419	MRO=MRU	MRU=UM	MXN=$	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|dd/MM/yy
es-NI	es-419	NIO=C$
es-PA	es-DO	DOP=DOP	PAB=B/.	USD=USD	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|MM/dd/y|MM/dd/yy
es-PE	es-419	PEN=S/	currency=¤ #,##0.00	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/MM/yy	loneMonths=Enero|Febrero|Marzo|Abril|Mayo|Junio|Julio|Agosto|Setiembre|Octubre|Noviembre|Diciembre	loneShortMonths=Ene.|Feb.|Mar.|Abr.|May.|Jun.|Jul.|Ago.|Set.|Oct.|Nov.|Dic.	months=enero|febrero|marzo|abril|mayo|junio|julio|agosto|setiembre|octubre|noviembre|diciembre	shortMonths=ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|set.|oct.|nov.|dic.
es-PH	es	PHP=₱	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
es-PR	es-PA	PAB=PAB	USD=$
es-PY	es-EC	PYG=Gs.	USD=USD	currency=¤ #,##0.00;¤ -#,##0.00	shortMonths=ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sept.|oct.|nov.|dic.
es-SV	es-419	SVC=C	USD=$
es-US	es-PR	JPY=¥	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/y
es-UY	es-PE	PEN=PEN	USD=US$	UYU=$	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy	separators=0,.,.-
es-VE	es-PY	PYG=PYG	VEB=Bs	VEF=Bs.	VES=Bs.S	currency=¤#,##0.00;¤-#,##0.00	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
et		AUD=AU$	EEK=kr	JPY=¥	PHP=PHP	THB=฿	USD=$	currency=#,##0.00 ¤	dates=EEEE, d. MMMM y|d. MMMM y|d. MMM y|dd.MM.yy	days=pühapäev|esmaspäev|teisipäev|kolmapäev|neljapäev|reede|laupäev	eras=eKr|pKr	gmt=GMT|Greenwichi aeg	months=jaanuar|veebruar|märts|aprill|mai|juuni|juuli|august|september|oktoober|november|detsember	separators=0, , −	shortDays=P|E|T|K|N|R|L	shortMonths=jaan|veebr|märts|apr|mai|juuni|juuli|aug|sept|okt|nov|dets	signs=−|%|‰|×10^|∞|NaN	utc=UTC|Koordineeritud maailmaaeg
et-EE	et
et-Latn-EE	et
eu		ESP=₧	PHP=PHP	THB=฿	currency=#,##0.00 ¤	dates=y('e')'ko' MMMM'ren' d('a'), EEEE|y('e')'ko' MMMM'ren' d('a')|y('e')'ko' MMM d('a')|yy/M/d	days=igandea|astelehena|asteartea|asteazkena|osteguna|ostirala|larunbata	eras=K.a.|K.o.	gmt=GMT|Greenwichko meridianoaren ordua	loneMonths=urtarrila|otsaila|martxoa|apirila|maiatza|ekaina|uztaila|abuztua|iraila|urria|azaroa|abendua	months=urtarrilak|otsailak|martxoak|apirilak|maiatzak|ekainak|uztailak|abuztuak|irailak|urriak|azaroak|abenduak	percent=% #,##0	separators=0,.,.−	shortDays=ig.|al.|ar.|az.|og.|or.|lr.	shortMonths=urt.|ots.|mar.|api.|mai.|eka.|uzt.|abu.|ira.|urr.|aza.|abe.	signs=−|%|‰|E|∞|NaN	times=HH:mm:ss (zzzz)|HH:mm:ss (z)|HH:mm:ss|HH:mm	utc=UTC|ordu unibertsal koordinatua
eu-ES	eu
eu-Latn-ES	eu
ewo		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=sɔ́ndɔ|mɔ́ndi|sɔ́ndɔ məlú mə́bɛ̌|sɔ́ndɔ məlú mə́lɛ́|sɔ́ndɔ məlú mə́nyi|fúladé|séradé	eras=oyk|ayk	halves=kíkíríg|ngəgógəle	months=ngɔn osú|ngɔn bɛ̌|ngɔn lála|ngɔn nyina|ngɔn tána|ngɔn saməna|ngɔn zamgbála|ngɔn mwom|ngɔn ebulú|ngɔn awóm|ngɔn awóm ai dziá|ngɔn awóm ai bɛ̌	separators=0, , -	shortDays=sɔ́n|mɔ́n|smb|sml|smn|fúl|sér	shortMonths=ngo|ngb|ngl|ngn|ngt|ngs|ngz|ngm|nge|nga|ngad|ngab
ewo-CM	ewo
ewo-Latn-CM	ewo
fa		AFN=؋	CAD=$CA	CNY=¥CN	HKD=$HK	IRR=ریال	JPY=¥	MXN=$MX	NZD=$NZ	PHP=PHP	THB=฿	USD=$	XCD=$EC	currency=‎¤#,##0.00	dateTimes={1}، ساعت {0}|{1}، ساعت {0}|{1}،‏ {0}|{1}،‏ {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|y/M/d	days=یکشنبه|دوشنبه|سه‌شنبه|چهارشنبه|پنجشنبه|جمعه|شنبه	eras=ق.م.|م.	gmt=GMT|وقت گرینویچ	halves=قبل‌ازظهر|بعدازظهر	loneMonths=ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	loneShortMonths=ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	months=ژانویهٔ|فوریهٔ|مارس|آوریل|مهٔ|ژوئن|ژوئیهٔ|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	separators=۰٫٬٫٬−	shortDays=یکشنبه|دوشنبه|سه‌شنبه|چهارشنبه|پنجشنبه|جمعه|شنبه	shortMonths=ژانویهٔ|فوریهٔ|مارس|آوریل|مهٔ|ژوئن|ژوئیهٔ|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	signs=‎−|٪|؉|×۱۰^|∞|ناعدد	times=H:mm:ss (zzzz)|H:mm:ss (z)|H:mm:ss|H:mm	utc=UTC|زمان هماهنگ جهانی
fa-AF	fa	currency=¤ #,##0.00	loneMonths=	loneShortMonths=جنوری|فبروری|مارچ|اپریل|می|جون|جولای|اگست|سپتمبر|اکتوبر|نومبر|دسمبر	months=جنوری|فبروری|مارچ|اپریل|می|جون|جولای|اگست|سپتمبر|اکتوبر|نومبر|دسمبر	shortMonths=جنو|فبروری|مارچ|اپریل|می|جون|جول|اگست|سپتمبر|اکتوبر|نومبر|دسم
fa-Arab-IR	fa
fa-IR	fa
ff		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=dewo|aaɓnde|mawbaare|njeslaare|naasaande|mawnde|hoore-biir	eras=H-I|C-I	halves=subaka|kikiiɗe	months=siilo|colte|mbooy|seeɗto|duujal|korse|morso|juko|siilto|yarkomaa|jolal|bowte	separators=0, , -	shortDays=dew|aaɓ|maw|nje|naa|mwd|hbi	shortMonths=sii|col|mbo|see|duu|kor|mor|juk|slt|yar|jol|bow
ff-Adlm		GNF=FG	NGN=𞤐𞤐𞤘	PGK=𞤑𞤆𞤘	PHP=𞤆𞤆𞤖	XAF=𞤊𞤅𞤊𞤀	XOF=𞤅𞤊𞤀	dateTimes={1}{0}|{1} {0}|{1} {0}|{1} {0}	days=𞤈𞤫𞤬𞤦𞤭𞤪𞥆𞤫|𞤀𞥄𞤩𞤵𞤲𞥋𞤣𞤫|𞤃𞤢𞤱𞤦𞤢𞥄𞤪𞤫|𞤐𞤶𞤫𞤧𞤤𞤢𞥄𞤪𞤫|𞤐𞤢𞥄𞤧𞤢𞥄𞤲𞤣𞤫|𞤃𞤢𞤱𞤲𞤣𞤫|𞤖𞤮𞤪𞤦𞤭𞤪𞥆𞤫	eras=𞤀𞤀𞤋|𞤇𞤀𞤋	gmt=GMT|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤳𞤭𞤲𞤭𞥅𞤲𞥋𞤣𞤫 𞤘𞤪𞤭𞤲𞤱𞤭𞥅𞤧	halves=𞤀𞤎|𞤇𞤎	loneShortMonths=𞤅𞤭𞥅𞤤|𞤕𞤮𞤤|𞤄𞤮𞥅𞤴|𞤅𞤫𞥅𞤼|𞤁𞤵𞥅𞤶|𞤑𞤮𞤪|𞤃𞤮𞤪|𞤔𞤵𞤳|𞤅𞤭𞤤|𞤒𞤢𞤪|𞤔𞤮𞤤|𞤄𞤮𞤱	months=𞤅𞤭𞥅𞤤𞤮|𞤕𞤮𞤤𞤼𞤮|𞤐𞤦𞤮𞥅𞤴𞤮|𞤅𞤫𞥅𞤼𞤮|𞤁𞤵𞥅𞤶𞤮|𞤑𞤮𞤪𞤧𞤮|𞤃𞤮𞤪𞤧𞤮|𞤔𞤵𞤳𞤮|𞤅𞤭𞤤𞤼𞤮|𞤒𞤢𞤪𞤳𞤮|𞤔𞤮𞤤𞤮|𞤐𞤦𞤮𞤱𞤼𞤮	shortDays=𞤈𞤫𞤬|𞤀𞥄𞤩𞤵|𞤃𞤢𞤦|𞤔𞤫𞤧|𞤐𞤢𞥄𞤧|𞤃𞤢𞤣|𞤖𞤮𞤪	shortMonths=𞤅𞤭𞥅𞤤𞤮|𞤕𞤮𞤤𞤼𞤮|𞤐𞤦𞤮𞥅𞤴𞤮|𞤅𞤫𞥅𞤼𞤮|𞤁𞤵𞥅𞤶𞤮|𞤑𞤮𞤪𞤧𞤮|𞤃𞤮𞤪𞤧𞤮|𞤔𞤵𞤳𞤮|𞤅𞤭𞤤𞤼𞤮|𞤒𞤢𞤪𞤳𞤮|𞤔𞤮𞤤𞤮|𞤐𞤦𞤮𞤱𞤼𞤮	utc=UTC|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤭𞤤𞥆𞤢𞤲𞤳𞤮𞥅𞤪𞤫 𞤊𞤮𞤲𞤣𞤢𞥄𞤲𞤣𞤫
ff-Adlm-BF	ff-Adlm	GNF=GNF
ff-Adlm-CM	ff-Adlm-BF
ff-Adlm-GH	ff-Adlm-BF	GHS=GH₵	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ff-Adlm-GM	ff-Adlm-GH	GHS=GHS	GMD=D
ff-Adlm-GN	ff-Adlm
ff-Adlm-GW	ff-Adlm-BF
ff-Adlm-LR	ff-Adlm-GH	GHS=GHS	LRD=$
ff-Adlm-MR	ff-Adlm-GH	GHS=GHS	MRU=UM
ff-Adlm-NE	ff-Adlm-BF
ff-Adlm-NG	ff-Adlm-BF	NGN=₦
ff-Adlm-SL	ff-Adlm-GH	GHS=GHS	SLL=Le
ff-Adlm-SN	ff-Adlm-BF
ff-GN	ff
ff-Latn	ff
ff-Latn-BF	ff
ff-Latn-CM	ff
ff-Latn-GH	ff	GHS=GH₵	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ff-Latn-GM	ff-Latn-GH	GHS=GHS	GMD=D
ff-Latn-GN	ff	GNF=FG
ff-Latn-GW	ff
ff-Latn-LR	ff-Latn-GH	GHS=GHS	LRD=$
ff-Latn-MR	ff-Latn-GH	GHS=GHS	MRU=UM
ff-Latn-NE	ff
ff-Latn-NG	ff	NGN=₦
ff-Latn-SL	ff-Latn-GH	GHS=GHS	SLL=Le
ff-Latn-SN	ff
ff-SN	ff
fi		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	FIM=mk	HKD=HKD	ILS=ILS	INR=INR	JPY=¥	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=$	VND=VND	XCD=XCD	XPF=XPF	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} 'klo' {0}|{1} 'klo' {0}|{1} 'klo' {0}|{1} {0}	dates=EEEE d. MMMM y|d. MMMM y|d.M.y|d.M.y	days=sunnuntaina|maanantaina|tiistaina|keskiviikkona|torstaina|perjantaina|lauantaina	eras=eKr.|jKr.	gmt=GMT|Greenwichin normaaliaika	halves=ap.|ip.	loneMonths=tammikuu|helmikuu|maaliskuu|huhtikuu|toukokuu|kesäkuu|heinäkuu|elokuu|syyskuu|lokakuu|marraskuu|joulukuu	loneShortMonths=tammi|helmi|maalis|huhti|touko|kesä|heinä|elo|syys|loka|marras|joulu	months=tammikuuta|helmikuuta|maaliskuuta|huhtikuuta|toukokuuta|kesäkuuta|heinäkuuta|elokuuta|syyskuuta|lokakuuta|marraskuuta|joulukuuta	percent=#,##0 %	separators=0, , −	shortDays=su|ma|ti|ke|to|pe|la	shortMonths=tammik.|helmik.|maalisk.|huhtik.|toukok.|kesäk.|heinäk.|elok.|syysk.|lokak.|marrask.|jouluk.	signs=−|%|‰|E|∞|epäluku	times=H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm	utc=UTC|UTC-yleisaika
fi-FI	fi
fi-Latn-FI	fi
fil		JPY=¥	THB=฿	USD=$	currency=¤#,##0.00	dateTimes={1} 'nang' {0}|{1} 'nang' {0}|{1}, {0}|{1}, {0}	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=Linggo|Lunes|Martes|Miyerkules|Huwebes|Biyernes|Sabado	eras=BC|AD	months=Enero|Pebrero|Marso|Abril|Mayo|Hunyo|Hulyo|Agosto|Setyembre|Oktubre|Nobyembre|Disyembre	shortDays=Lin|Lun|Mar|Miy|Huw|Biy|Sab	shortMonths=Ene|Peb|Mar|Abr|May|Hun|Hul|Ago|Set|Okt|Nob|Dis	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
fil-Latn-PH	fil
fil-PH	fil
fo		DKK=kr	PHP=PHP	currency=#,##0.00 ¤	dateTimes={1} 'kl'. {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	dates=EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy	days=sunnudagur|mánadagur|týsdagur|mikudagur|hósdagur|fríggjadagur|leygardagur	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwich Mean tíð	loneShortMonths=jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des	months=januar|februar|mars|apríl|mai|juni|juli|august|september|oktober|november|desember	percent=#,##0 %	separators=0,.,.−	shortDays=sun.|mán.|týs.|mik.|hós.|frí.|ley.	shortMonths=jan.|feb.|mar.|apr.|mai|jun.|jul.|aug.|sep.|okt.|nov.|des.	signs=−|%|‰|E|∞|NaN	utc=UTC|Samskipað heimstíð
fo-DK	fo	DKK=kr.
fo-FO	fo
fo-Latn-FO	fo
fr		ARS=$AR	AUD=$AU	BEF=FB	BMD=$BM	BND=$BN	BZD=$BZ	CAD=$CA	CLP=$CL	CNY=CNY	COP=$CO	CYP=£CY	FJD=$FJ	FKP=£FK	FRF=F	GBP=£GB	GIP=£GI	HKD=HKD	IEP=£IE	ITL=₤IT	JPY=JPY	LBP=£LB	MXN=$MX	NAD=$NA	NZD=$NZ	PHP=PHP	SBD=$SB	SGD=$SG	SRD=$SR	TTD=$TT	TWD=TWD	USD=$US	UYU=$UY	WST=$WS	XCD=XCD	XPF=FCFP	currency=#,##0.00 ¤	dateTimes={1} 'à' {0}|{1} 'à' {0}|{1}, {0}|{1} {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=dimanche|lundi|mardi|mercredi|jeudi|vendredi|samedi	eras=av. J.-C.|ap. J.-C.	gmt=GMT|heure moyenne de Greenwich	months=janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre	percent=#,##0 %	separators=0, , -	shortDays=dim.|lun.|mar.|mer.|jeu.|ven.|sam.	shortMonths=janv.|févr.|mars|avr.|mai|juin|juil.|août|sept.|oct.|nov.|déc.	utc=UTC|Temps universel coordonné
fr-BE	fr	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/MM/yy	times=H 'h' mm 'min' ss 's' zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
fr-BF	fr
fr-BI	fr	BIF=FBu
fr-BJ	fr
fr-BL	fr
fr-CA	fr	ARS=ARS	AUD=$ AU	BMD=BMD	BND=BND	BZD=BZD	CAD=$ CA	CLP=CLP	CNY=CN¥	COP=COP	FJD=FJD	FKP=FKP	GBP=£	GIP=GIP	HKD=$ HK	ILS=ILS	INR=INR	JPY=¥	KRW=KRW	LBP=LBP	MXN=MXN	NAD=NAD	NZD=$ NZ	SBD=SBD	SGD=$ SG	SRD=SRD	TTD=TTD	USD=$ US	UYU=UYU	VND=VND	WST=WST	XAF=XAF	XOF=XOF	XPF=XPF	dates=EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd	halves=a.m.|p.m.	separators=0, , -	shortMonths=janv.|févr.|mars|avr.|mai|juin|juill.|août|sept.|oct.|nov.|déc.	times=HH 'h' mm 'min' ss 's' zzzz|HH 'h' mm 'min' ss 's' z|HH 'h' mm 'min' ss 's'|HH 'h' mm	utc=UTC|temps universel coordonné
fr-CD	fr	CDF=FC
fr-CF	fr
fr-CG	fr
fr-CH	fr	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd.MM.yy	percent=#,##0%	separators=0, . -	times=HH.mm:ss 'h' zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
fr-CI	fr
fr-CM	fr	halves=matin|soir
fr-DJ	fr	DJF=Fdj	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
fr-DZ	fr-DJ	DJF=DJF	DZD=DA
fr-FR	fr
fr-GA	fr
fr-GF	fr
fr-GN	fr	GNF=FG
fr-GP	fr
fr-GQ	fr
fr-HT	fr	HTG=G
fr-KM	fr	KMF=CF
fr-LU	fr	FRF=FRF	LUF=F	separators=0,.,.-
fr-Latn-FR	fr
fr-MA	fr-LU	FRF=F	LUF=LUF	halves=a.m.|p.m.	shortMonths=jan.|fév.|mar.|avr.|mai|jui.|juil.|août|sept.|oct.|nov.|déc.
fr-MC	fr
fr-MF	fr
fr-MG	fr	MGA=Ar
fr-ML	fr	dateTimes={1} 'à' {0}|{1} 'à' {0}|{1}, {0}|{1}, {0}
fr-MQ	fr
fr-MR	fr-DJ	DJF=DJF	MRU=UM
fr-MU	fr	MUR=Rs
fr-NC	fr
fr-NE	fr
fr-PF	fr
fr-PM	fr
fr-RE	fr
fr-RW	fr	RWF=RF
fr-SC	fr	SCR=SR
fr-SN	fr
fr-SY	fr-DJ	DJF=DJF	SYP=LS
fr-TD	fr-DJ	DJF=DJF
fr-TG	fr
fr-TN	fr-TD	TND=DT
fr-VU	fr-TD	VUV=VT
fr-WF	fr
fr-YT	fr
fur		dates=EEEE d 'di' MMMM 'dal' y|d 'di' MMMM 'dal' y|dd/MM/y|dd/MM/yy	days=domenie|lunis|martars|miercus|joibe|vinars|sabide	eras=pdC|ddC	halves=a.|p.	months=Zenâr|Fevrâr|Març|Avrîl|Mai|Jugn|Lui|Avost|Setembar|Otubar|Novembar|Dicembar	separators=0,.,.-	shortDays=dom|lun|mar|mie|joi|vin|sab	shortMonths=Zen|Fev|Mar|Avr|Mai|Jug|Lui|Avo|Set|Otu|Nov|Dic
fur-IT	fur
fur-Latn-IT	fur
fy		AUD=AU$	CAD=C$	FJD=FJ$	SBD=SI$	THB=฿	XPF=XPF	currency=¤ #,##0.00;¤ #,##0.00-	dateTimes={1} 'om' {0}|{1} 'om' {0}|{1} {0}|{1} {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-yy	days=snein|moandei|tiisdei|woansdei|tongersdei|freed|sneon	eras=f.Kr.|n.Kr.	months=Jannewaris|Febrewaris|Maart|April|Maaie|Juny|July|Augustus|Septimber|Oktober|Novimber|Desimber	separators=0,.,.-	shortDays=si|mo|ti|wo|to|fr|so	shortMonths=Jan|Feb|Mrt|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Des
fy-Latn-NL	fy
fy-NL	fy
ga		JPY=¥	THB=฿	USD=$	XXX=XXX	currency=¤#,##0.00	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Dé Domhnaigh|Dé Luain|Dé Máirt|Dé Céadaoin|Déardaoin|Dé hAoine|Dé Sathairn	eras=RC|AD	gmt=MAG|Meán-Am Greenwich	halves=r.n.|i.n.	months=Eanáir|Feabhra|Márta|Aibreán|Bealtaine|Meitheamh|Iúil|Lúnasa|Meán Fómhair|Deireadh Fómhair|Samhain|Nollaig	shortDays=Domh|Luan|Máirt|Céad|Déar|Aoine|Sath	shortMonths=Ean|Feabh|Márta|Aib|Beal|Meith|Iúil|Lún|MFómh|DFómh|Samh|Noll	signs=-|%|‰|E|∞|Nuimh	utc=UTC|Am Uilíoch Lárnach
ga-GB	ga
ga-IE	ga
ga-Latn-IE	ga
gd		PHP=PHP	THB=฿	USD=$	XXX=XXX	currency=¤#,##0.00	dates=EEEE, d'mh' MMMM y|d'mh' MMMM y|d MMM y|dd/MM/y	days=DiDòmhnaich|DiLuain|DiMàirt|DiCiadain|DiarDaoin|DihAoine|DiSathairne	eras=RC|AD	halves=m|f	loneMonths=Am Faoilleach|An Gearran|Am Màrt|An Giblean|An Cèitean|An t-Ògmhios|An t-Iuchar|An Lùnastal|An t-Sultain|An Dàmhair|An t-Samhain|An Dùbhlachd	months=dhen Fhaoilleach|dhen Ghearran|dhen Mhàrt|dhen Ghiblean|dhen Chèitean|dhen Ògmhios|dhen Iuchar|dhen Lùnastal|dhen t-Sultain|dhen Dàmhair|dhen t-Samhain|dhen Dùbhlachd	shortDays=DiD|DiL|DiM|DiC|Dia|Dih|DiS	shortMonths=Faoi|Gearr|Màrt|Gibl|Cèit|Ògmh|Iuch|Lùna|Sult|Dàmh|Samh|Dùbh	utc=UTC|Àm Uile-choitcheann Co-òrdanaichte
gd-GB	gd
gd-Latn-GB	gd
gl		ESP=₧	MXN=$MX	PHP=PHP	THB=฿	USD=$	XCD=XCD	currency=#,##0.00 ¤	dateTimes={0} 'do' {1}|{0} 'do' {1}|{0}, {1}|{0}, {1}	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/yy	days=domingo|luns|martes|mércores|xoves|venres|sábado	eras=a.C.|d.C.	gmt=GMT|Horario do meridiano de Greenwich	halves=a.m.|p.m.	loneMonths=Xaneiro|Febreiro|Marzo|Abril|Maio|Xuño|Xullo|Agosto|Setembro|Outubro|Novembro|Decembro	loneShortMonths=Xan.|Feb.|Mar.|Abr.|Maio|Xuño|Xul.|Ago.|Set.|Out.|Nov.|Dec.	months=xaneiro|febreiro|marzo|abril|maio|xuño|xullo|agosto|setembro|outubro|novembro|decembro	percent=#,##0 %	separators=0,.,.-	shortDays=dom.|luns|mar.|mér.|xov.|ven.|sáb.	shortMonths=xan.|feb.|mar.|abr.|maio|xuño|xul.|ago.|set.|out.|nov.|dec.	utc=UTC|Horario universal coordinado
gl-ES	gl
gl-Latn-ES	gl
gsw		ATS=öS	JPY=¥	USD=$	currency=#,##0.00 ¤	dates=EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy	days=Sunntig|Määntig|Ziischtig|Mittwuch|Dunschtig|Friitig|Samschtig	eras=v. Chr.|n. Chr.	halves=am Vormittag|am Namittag	months=Januar|Februar|März|April|Mai|Juni|Juli|Auguscht|Septämber|Oktoober|Novämber|Dezämber	percent=#,##0 %	separators=0.’.’−	shortDays=Su.|Mä.|Zi.|Mi.|Du.|Fr.|Sa.	shortMonths=Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez	signs=−|%|‰|E|∞|NaN
gsw-CH	gsw
gsw-FR	gsw
gsw-LI	gsw
gsw-Latn-CH	gsw
gu		PHP=PHP	THB=฿	currency=¤#,##0.00	dateTimes={1} એ {0} વાગ્યે|{1} એ {0} વાગ્યે|{1} {0}|{1} {0}	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=રવિવાર|સોમવાર|મંગળવાર|બુધવાર|ગુરુવાર|શુક્રવાર|શનિવાર	eras=ઈ.સ.પૂર્વે|ઈ.સ.	gmt=GMT|ગ્રીનવિચ મધ્યમ સમય	months=જાન્યુઆરી|ફેબ્રુઆરી|માર્ચ|એપ્રિલ|મે|જૂન|જુલાઈ|ઑગસ્ટ|સપ્ટેમ્બર|ઑક્ટોબર|નવેમ્બર|ડિસેમ્બર	shortDays=રવિ|સોમ|મંગળ|બુધ|ગુરુ|શુક્ર|શનિ	shortMonths=જાન્યુ|ફેબ્રુ|માર્ચ|એપ્રિલ|મે|જૂન|જુલાઈ|ઑગસ્ટ|સપ્ટે|ઑક્ટો|નવે|ડિસે	times=hh:mm:ss a zzzz|hh:mm:ss a z|hh:mm:ss a|hh:mm a	utc=UTC|સંકલિત યુનિવર્સલ સમય
gu-Gujr-IN	gu
gu-IN	gu
guz		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Chumapiri|Chumatato|Chumaine|Chumatano|Aramisi|Ichuma|Esabato	eras=YA|YK	halves=Mambia|Mog	months=Chanuari|Feburari|Machi|Apiriri|Mei|Juni|Chulai|Agosti|Septemba|Okitoba|Nobemba|Disemba	shortDays=Cpr|Ctt|Cmn|Cmt|Ars|Icm|Est	shortMonths=Can|Feb|Mac|Apr|Mei|Jun|Cul|Agt|Sep|Okt|Nob|Dis
guz-KE	guz
guz-Latn-KE	guz
gv		currency=¤#,##0.00	days=Jedoonee|Jelhein|Jemayrt|Jercean|Jerdein|Jeheiney|Jesarn	eras=RC|AD	halves=a.m.|p.m.	months=Jerrey-geuree|Toshiaght-arree|Mayrnt|Averil|Boaldyn|Mean-souree|Jerrey-souree|Luanistyn|Mean-fouyir|Jerrey-fouyir|Mee Houney|Mee ny Nollick	shortDays=Jed|Jel|Jem|Jerc|Jerd|Jeh|Jes	shortMonths=J-guer|T-arree|Mayrnt|Avrril|Boaldyn|M-souree|J-souree|Luanistyn|M-fouyir|J-fouyir|M-Houney|M-Nollick
gv-IM	gv
gv-Latn-IM	gv
ha		JPY=¥	NGN=₦	USD=$	dateTimes={1} {0}|{1} 'da' {0}|{1}, {0}|{1}, {0}	dates=EEEE d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=Lahadi|Litinin|Talata|Laraba|Alhamis|Jummaʼa|Asabar	eras=K.H|BHAI	gmt=GMT|Lokacin Greenwhich a London	halves=Safiya|Yamma	months=Janairu|Faburairu|Maris|Afirilu|Mayu|Yuni|Yuli|Agusta|Satumba|Oktoba|Nuwamba|Disamba	shortDays=Lah|Lit|Tal|Lar|Alh|Jum|Asa	shortMonths=Jan|Fab|Mar|Afi|May|Yun|Yul|Agu|Sat|Okt|Nuw|Dis	utc=UTC|Hadewa Lokaci na Duniya
ha-GH	ha	GHS=GH₵	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ha-Latn-NG	ha
ha-NE	ha
ha-NG	ha
haw		USD=$	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=Lāpule|Poʻakahi|Poʻalua|Poʻakolu|Poʻahā|Poʻalima|Poʻaono	months=Ianuali|Pepeluali|Malaki|ʻApelila|Mei|Iune|Iulai|ʻAukake|Kepakemapa|ʻOkakopa|Nowemapa|Kekemapa	shortDays=LP|P1|P2|P3|P4|P5|P6	shortMonths=Ian.|Pep.|Mal.|ʻAp.|Mei|Iun.|Iul.|ʻAu.|Kep.|ʻOk.|Now.|Kek.	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
haw-Latn-US	haw
haw-US	haw
he		CNY=‎CN¥‎	JPY=¥	PHP=PHP	THB=฿	USD=$	currency=‏#,##0.00 ¤;‏-#,##0.00 ¤	dateTimes={1} בשעה {0}|{1} בשעה {0}|{1}, {0}|{1}, {0}	dates=EEEE, d בMMMM y|d בMMMM y|d בMMM y|d.M.y	days=יום ראשון|יום שני|יום שלישי|יום רביעי|יום חמישי|יום שישי|יום שבת	eras=לפנה״ס|לספירה	gmt=GMT|שעון גריניץ׳‏	halves=לפנה״צ|אחה״צ	months=ינואר|פברואר|מרץ|אפריל|מאי|יוני|יולי|אוגוסט|ספטמבר|אוקטובר|נובמבר|דצמבר	shortDays=יום א׳|יום ב׳|יום ג׳|יום ד׳|יום ה׳|יום ו׳|שבת	shortMonths=ינו׳|פבר׳|מרץ|אפר׳|מאי|יוני|יולי|אוג׳|ספט׳|אוק׳|נוב׳|דצמ׳	signs=‎-|%|‰|E|∞|NaN	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|זמן אוניברסלי מתואם
he-Hebr-IL	he
he-IL	he
hi		PHP=PHP	THB=฿	USD=$	currency=¤#,##0.00	dateTimes={1} को {0}|{1} को {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=रविवार|सोमवार|मंगलवार|बुधवार|गुरुवार|शुक्रवार|शनिवार	eras=ईसा-पूर्व|ईस्वी	gmt=GMT|ग्रीनविच मीन टाइम	halves=am|pm	months=जनवरी|फ़रवरी|मार्च|अप्रैल|मई|जून|जुलाई|अगस्त|सितंबर|अक्तूबर|नवंबर|दिसंबर	shortDays=रवि|सोम|मंगल|बुध|गुरु|शुक्र|शनि	shortMonths=जन॰|फ़र॰|मार्च|अप्रैल|मई|जून|जुल॰|अग॰|सित॰|अक्तू॰|नव॰|दिस॰	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|समन्वित वैश्विक समय
hi-Deva-IN	hi
hi-IN	hi
hr		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	EUR=EUR	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XCD=XCD	XPF=XPF	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} 'u' {0}|{1} 'u' {0}|{1} {0}|{1} {0}	dates=EEEE, d. MMMM y.|d. MMMM y.|d. MMM y.|dd. MM. y.	days=nedjelja|ponedjeljak|utorak|srijeda|četvrtak|petak|subota	eras=pr. Kr.|po. Kr.	gmt=GMT|univerzalno vrijeme	loneMonths=siječanj|veljača|ožujak|travanj|svibanj|lipanj|srpanj|kolovoz|rujan|listopad|studeni|prosinac	months=siječnja|veljače|ožujka|travnja|svibnja|lipnja|srpnja|kolovoza|rujna|listopada|studenoga|prosinca	percent=#,##0 %	separators=0,.,.−	shortDays=ned|pon|uto|sri|čet|pet|sub	shortMonths=sij|velj|ožu|tra|svi|lip|srp|kol|ruj|lis|stu|pro	signs=−|%|‰|E|∞|NaN	times=HH:mm:ss (zzzz)|HH:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|koordinirano svjetsko vrijeme
hr-BA	hr	BAM=KM	dates=EEEE, d. MMMM y.|d. MMMM y.|d. MMM y.|d. M. yy.
hr-HR	hr
hr-Latn-HR	hr
hsb		AUD=AUD	JPY=¥	PLN=zł	THB=฿	USD=$	currency=#,##0.00 ¤	dates=EEEE, d. MMMM y|d. MMMM y|d.M.y|d.M.yy	days=njedźela|póndźela|wutora|srjeda|štwórtk|pjatk|sobota	eras=př.Chr.n.|po Chr.n.	gmt=GMT|Greenwichski čas	halves=dopołdnja|popołdnju	loneMonths=januar|februar|měrc|apryl|meja|junij|julij|awgust|september|oktober|nowember|december	loneShortMonths=jan|feb|měr|apr|mej|jun|jul|awg|sep|okt|now|dec	months=januara|februara|měrca|apryla|meje|junija|julija|awgusta|septembra|oktobra|nowembra|decembra	percent=#,##0 %	separators=0,.,.-	shortDays=nje|pón|wut|srj|štw|pja|sob	shortMonths=jan.|feb.|měr.|apr.|mej.|jun.|jul.|awg.|sep.|okt.|now.|dec.	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm 'hodź'.
hsb-DE	hsb
hsb-Latn-DE	hsb
hu		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	EUR=EUR	GBP=GBP	HKD=HKD	HUF=Ft	ILS=ILS	INR=INR	JPY=¥	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XCD=XCD	currency=#,##0.00 ¤	dates=y. MMMM d., EEEE|y. MMMM d.|y. MMM d.|y. MM. dd.	days=vasárnap|hétfő|kedd|szerda|csütörtök|péntek|szombat	eras=i. e.|i. sz.	gmt=GMT|greenwichi középidő, téli idő	halves=de.|du.	months=január|február|március|április|május|június|július|augusztus|szeptember|október|november|december	separators=0, , -	shortDays=V|H|K|Sze|Cs|P|Szo	shortMonths=jan.|febr.|márc.|ápr.|máj.|jún.|júl.|aug.|szept.|okt.|nov.|dec.	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|koordinált világidő
hu-HU	hu
hu-Latn-HU	hu
hy		AMD=֏	PHP=PHP	THB=฿	USD=$	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=y թ. MMMM d, EEEE|dd MMMM, y թ.|dd MMM, y թ.|dd.MM.yy	days=կիրակի|երկուշաբթի|երեքշաբթի|չորեքշաբթի|հինգշաբթի|ուրբաթ|շաբաթ	eras=մ.թ.ա.|մ.թ.	gmt=GMT|Գրինվիչի ժամանակ	loneMonths=հունվար|փետրվար|մարտ|ապրիլ|մայիս|հունիս|հուլիս|օգոստոս|սեպտեմբեր|հոկտեմբեր|նոյեմբեր|դեկտեմբեր	months=հունվարի|փետրվարի|մարտի|ապրիլի|մայիսի|հունիսի|հուլիսի|օգոստոսի|սեպտեմբերի|հոկտեմբերի|նոյեմբերի|դեկտեմբերի	separators=0, , -	shortDays=կիր|երկ|երք|չրք|հնգ|ուր|շբթ	shortMonths=հնվ|փտվ|մրտ|ապր|մյս|հնս|հլս|օգս|սեպ|հոկ|նոյ|դեկ	signs=-|%|‰|E|∞|ՈչԹ	utc=UTC|Համաշխարհային կոորդինացված ժամանակ
hy-AM	hy
hy-Armn-AM	hy
ia		NLG=ƒ	RUB=₽	dateTimes={1} 'a' {0}|{1} 'a' {0}|{1} {0}|{1} {0}	dates=EEEE 'le' d 'de' MMMM y|d 'de' MMMM y|d MMM y|dd-MM-y	days=dominica|lunedi|martedi|mercuridi|jovedi|venerdi|sabbato	eras=a.Chr.|p.Chr.	gmt=GMT|hora medie de Greenwich	months=januario|februario|martio|april|maio|junio|julio|augusto|septembre|octobre|novembre|decembre	separators=0,.,.-	shortDays=dom|lun|mar|mer|jov|ven|sab	shortMonths=jan|feb|mar|apr|mai|jun|jul|aug|sep|oct|nov|dec	utc=UTC|Universal Tempore Coordinate
ia-001	ia
ia-Latn-001	ia
id		AUD=AU$	IDR=Rp	INR=Rs	PHP=PHP	THB=฿	XXX=XXX	currency=¤#,##0.00	dates=EEEE, dd MMMM y|d MMMM y|d MMM y|dd/MM/yy	days=Minggu|Senin|Selasa|Rabu|Kamis|Jumat|Sabtu	eras=SM|M	months=Januari|Februari|Maret|April|Mei|Juni|Juli|Agustus|September|Oktober|November|Desember	separators=0,.,.-	shortDays=Min|Sen|Sel|Rab|Kam|Jum|Sab	shortMonths=Jan|Feb|Mar|Apr|Mei|Jun|Jul|Agu|Sep|Okt|Nov|Des	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm	utc=UTC|Waktu Universal Terkoordinasi
id-ID	id
id-Latn-ID	id
ig		JPY=¥	NGN=₦	USD=$	currency=¤#,##0.00	dateTimes={1} 'na' {0}|{1} 'na' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=Sọndee|Mọnde|Tiuzdee|Wenezdee|Tọọzdee|Fraịdee|Satọdee	eras=T.K.|A.K.	gmt=GMT|Oge Mpaghara Greemwich Mean	halves=N’ụtụtụ|N’abali	months=Jenụwarị|Febrụwarị|Maachị|Epreel|Mee|Juun|Julaị|Ọgọọst|Septemba|Ọktoba|Novemba|Disemba	shortDays=Sọn|Mọn|Tiu|Wen|Tọọ|Fraị|Sat	shortMonths=Jen|Feb|Maa|Epr|Mee|Juu|Jul|Ọgọ|Sep|Ọkt|Nov|Dis	utc=UTC|Nhazi Oge Ụwa Niile
ig-Latn-NG	ig
ig-NG	ig
ii		CNY=¥	days=ꑭꆏꑍ|ꆏꊂꋍ|ꆏꊂꑍ|ꆏꊂꌕ|ꆏꊂꇖ|ꆏꊂꉬ|ꆏꊂꃘ	eras=ꃅꋊꂿ|ꃅꋊꊂ	halves=ꎸꄑ|ꁯꋒ	months=ꋍꆪ|ꑍꆪ|ꌕꆪ|ꇖꆪ|ꉬꆪ|ꃘꆪ|ꏃꆪ|ꉆꆪ|ꈬꆪ|ꊰꆪ|ꊰꊪꆪ|ꊰꑋꆪ	shortDays=ꑭꆏ|ꆏꋍ|ꆏꑍ|ꆏꌕ|ꆏꇖ|ꆏꉬ|ꆏꃘ	shortMonths=ꋍꆪ|ꑍꆪ|ꌕꆪ|ꇖꆪ|ꉬꆪ|ꃘꆪ|ꏃꆪ|ꉆꆪ|ꈬꆪ|ꊰꆪ|ꊰꊪꆪ|ꊰꑋꆪ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ii-CN	ii
ii-Yiii-CN	ii
is		AUD=AUD	BRL=BRL	CAD=CAD	EUR=EUR	GBP=GBP	INR=INR	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	currency=#,##0.00 ¤	dateTimes={1} 'kl'. {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	dates=EEEE, d. MMMM y|d. MMMM y|d. MMM y|d.M.y	days=sunnudagur|mánudagur|þriðjudagur|miðvikudagur|fimmtudagur|föstudagur|laugardagur	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwich-staðaltími	halves=f.h.|e.h.	months=janúar|febrúar|mars|apríl|maí|júní|júlí|ágúst|september|október|nóvember|desember	separators=0,.,.-	shortDays=sun.|mán.|þri.|mið.|fim.|fös.|lau.	shortMonths=jan.|feb.|mar.|apr.|maí|jún.|júl.|ágú.|sep.|okt.|nóv.|des.	utc=UTC|Samræmdur alþjóðlegur tími
is-IS	is
is-Latn-IS	is
it		BRL=BRL	HKD=HKD	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	THB=฿	TWD=TWD	USD=USD	VND=VND	currency=#,##0.00 ¤	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy	days=domenica|lunedì|martedì|mercoledì|giovedì|venerdì|sabato	eras=a.C.|d.C.	gmt=GMT|Ora del meridiano di Greenwich	months=gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre	separators=0,.,.-	shortDays=dom|lun|mar|mer|gio|ven|sab	shortMonths=gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic	utc=UTC|Tempo coordinato universale
it-CH	it	CHF=SFr.	currency=¤ #,##0.00;¤-#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd.MM.yy	separators=0.’.’-
it-IT	it	ITL=L.
it-Latn-IT	it-IT
it-SM	it
it-VA	it
ja		CNY=元	JPY=￥	PHP=PHP	USD=$	XXX=XXX	currency=¤#,##0.00	dates=y年M月d日EEEE|y年M月d日|y/MM/dd|y/MM/dd	days=日曜日|月曜日|火曜日|水曜日|木曜日|金曜日|土曜日	eras=紀元前|西暦	gmt=GMT|グリニッジ標準時	halves=午前|午後	months=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	shortDays=日|月|火|水|木|金|土	shortMonths=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	times=H時mm分ss秒 zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|協定世界時
ja-JP	ja
ja-Jpan-JP	ja
jgo		dates=EEEE, y MMMM dd|y MMMM d|y MMM d|y-MM-dd	days=Sɔ́ndi|Mɔ́ndi|Ápta Mɔ́ndi|Wɛ́nɛsɛdɛ|Tɔ́sɛdɛ|Fɛlâyɛdɛ|Sásidɛ	halves=mbaꞌmbaꞌ|ŋka mbɔ́t nji	months=Nduŋmbi Saŋ|Pɛsaŋ Pɛ́pá|Pɛsaŋ Pɛ́tát|Pɛsaŋ Pɛ́nɛ́kwa|Pɛsaŋ Pataa|Pɛsaŋ Pɛ́nɛ́ntúkú|Pɛsaŋ Saambá|Pɛsaŋ Pɛ́nɛ́fɔm|Pɛsaŋ Pɛ́nɛ́pfúꞋú|Pɛsaŋ Nɛgɛ́m|Pɛsaŋ Ntsɔ̌pmɔ́|Pɛsaŋ Ntsɔ̌ppá	separators=0,.,.-	shortDays=Sɔ́ndi|Mɔ́ndi|Ápta Mɔ́ndi|Wɛ́nɛsɛdɛ|Tɔ́sɛdɛ|Fɛlâyɛdɛ|Sásidɛ	shortMonths=Nduŋmbi Saŋ|Pɛsaŋ Pɛ́pá|Pɛsaŋ Pɛ́tát|Pɛsaŋ Pɛ́nɛ́kwa|Pɛsaŋ Pataa|Pɛsaŋ Pɛ́nɛ́ntúkú|Pɛsaŋ Saambá|Pɛsaŋ Pɛ́nɛ́fɔm|Pɛsaŋ Pɛ́nɛ́pfúꞋú|Pɛsaŋ Nɛgɛ́m|Pɛsaŋ Ntsɔ̌pmɔ́|Pɛsaŋ Ntsɔ̌ppá
jgo-CM	jgo
jgo-Latn-CM	jgo
jmc		TZS=TSh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapilyi|Jumatatuu|Jumanne|Jumatanu|Alhamisi|Ijumaa|Jumamosi	eras=KK|BK	halves=utuko|kyiukonyi	months=Januari|Februari|Machi|Aprilyi|Mei|Junyi|Julyai|Agusti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jpi|Jtt|Jnn|Jtn|Alh|Iju|Jmo	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
jmc-Latn-TZ	jmc
jmc-TZ	jmc
jv		IDR=Rp	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd-MM-y	days=Ahad|Senin|Selasa|Rabu|Kamis|Jumat|Sabtu	eras=SM|M	gmt=GMT|Wektu Rerata Greenwich	halves=Isuk|Wengi	months=Januari|Februari|Maret|April|Mei|Juni|Juli|Agustus|September|Oktober|November|Desember	separators=0,.,.-	shortDays=Ahad|Sen|Sel|Rab|Kam|Jum|Sab	shortMonths=Jan|Feb|Mar|Apr|Mei|Jun|Jul|Agt|Sep|Okt|Nov|Des	utc=UTC|Wektu Universal Kakoordhinasi
jv-ID	jv
jv-Latn-ID	jv
ka		AUD=AUD	CNY=CNY	GEL=₾	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	NZD=NZD	PHP=PHP	VND=VND	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, dd MMMM, y|d MMMM, y|d MMM. y|dd.MM.yy	days=კვირა|ორშაბათი|სამშაბათი|ოთხშაბათი|ხუთშაბათი|პარასკევი|შაბათი	eras=ძვ. წ.|ახ. წ.	gmt=GMT|გრინვიჩის საშუალო დრო	months=იანვარი|თებერვალი|მარტი|აპრილი|მაისი|ივნისი|ივლისი|აგვისტო|სექტემბერი|ოქტომბერი|ნოემბერი|დეკემბერი	separators=0, , -	shortDays=კვი|ორშ|სამ|ოთხ|ხუთ|პარ|შაბ	shortMonths=იან|თებ|მარ|აპრ|მაი|ივნ|ივლ|აგვ|სექ|ოქტ|ნოე|დეკ	signs=-|%|‰|E|∞|არ არის რიცხვი	utc=UTC|მსოფლიო კოორდინირებული დრო
ka-GE	ka
ka-Geor-GE	ka
kab		DZD=DA	currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=Yanass|Sanass|Kraḍass|Kuẓass|Samass|Sḍisass|Sayass	eras=snd. T.Ɛ|sld. T.Ɛ	halves=n tufat|n tmeddit	months=Yennayer|Fuṛar|Meɣres|Yebrir|Mayyu|Yunyu|Yulyu|Ɣuct|Ctembeṛ|Tubeṛ|Nunembeṛ|Duǧembeṛ	separators=0, , -	shortDays=Yan|San|Kraḍ|Kuẓ|Sam|Sḍis|Say	shortMonths=Yen|Fur|Meɣ|Yeb|May|Yun|Yul|Ɣuc|Cte|Tub|Nun|Duǧ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
kab-DZ	kab
kab-Latn-DZ	kab
kam		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Wa kyumwa|Wa kwambĩlĩlya|Wa kelĩ|Wa katatũ|Wa kana|Wa katano|Wa thanthatũ	eras=MY|IY	halves=Ĩyakwakya|Ĩyawĩoo	months=Mwai wa mbee|Mwai wa kelĩ|Mwai wa katatũ|Mwai wa kana|Mwai wa katano|Mwai wa thanthatũ|Mwai wa muonza|Mwai wa nyaanya|Mwai wa kenda|Mwai wa ĩkumi|Mwai wa ĩkumi na ĩmwe|Mwai wa ĩkumi na ilĩ	shortDays=Wky|Wkw|Wkl|Wtũ|Wkn|Wtn|Wth	shortMonths=Mbe|Kel|Ktũ|Kan|Ktn|Tha|Moo|Nya|Knd|Ĩku|Ĩkm|Ĩkl
kam-KE	kam
kam-Latn-KE	kam
kde		TZS=TSh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Liduva lyapili|Liduva lyatatu|Liduva lyanchechi|Liduva lyannyano|Liduva lyannyano na linji|Liduva lyannyano na mavili|Liduva litandi	eras=AY|NY	halves=Muhi|Chilo	months=Mwedi Ntandi|Mwedi wa Pili|Mwedi wa Tatu|Mwedi wa Nchechi|Mwedi wa Nnyano|Mwedi wa Nnyano na Umo|Mwedi wa Nnyano na Mivili|Mwedi wa Nnyano na Mitatu|Mwedi wa Nnyano na Nchechi|Mwedi wa Nnyano na Nnyano|Mwedi wa Nnyano na Nnyano na U|Mwedi wa Nnyano na Nnyano na M	shortDays=Ll2|Ll3|Ll4|Ll5|Ll6|Ll7|Ll1	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
kde-Latn-TZ	kde
kde-TZ	kde
kea		AUD=AU$	CVE=​	THB=฿	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d 'di' MMMM 'di' y|d 'di' MMMM 'di' y|d MMM y|dd/MM/y	days=dumingu|sigunda-fera|tersa-fera|kuarta-fera|kinta-fera|sesta-fera|sábadu	eras=AK|DK	gmt=GMT|Ora Médiu di Greenwich	halves=am|pm	months=Janeru|Febreru|Marsu|Abril|Maiu|Junhu|Julhu|Agostu|Setenbru|Otubru|Nuvenbru|Dizenbru	separators=0, , -	shortDays=dum|sig|ter|kua|kin|ses|sab	shortMonths=Jan|Feb|Mar|Abr|Mai|Jun|Jul|Ago|Set|Otu|Nuv|Diz	utc=UTC|Ora Universal Kordenadu
kea-CV	kea
kea-Latn-CV	kea
khq		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=Alhadi|Atini|Atalata|Alarba|Alhamiisa|Aljuma|Assabdu	eras=IJ|IZ	halves=Adduha|Aluula	months=Žanwiye|Feewiriye|Marsi|Awiril|Me|Žuweŋ|Žuyye|Ut|Sektanbur|Oktoobur|Noowanbur|Deesanbur	separators=0. . -	shortDays=Alh|Ati|Ata|Ala|Alm|Alj|Ass	shortMonths=Žan|Fee|Mar|Awi|Me|Žuw|Žuy|Ut|Sek|Okt|Noo|Dee
khq-Latn-ML	khq
khq-ML	khq
ki		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Kiumia|Njumatatũ|Njumaine|Njumatana|Aramithi|Njumaa|Njumamothi	eras=MK|TK	halves=Kiroko|Hwaĩ-inĩ	months=Njenuarĩ|Mwere wa kerĩ|Mwere wa gatatũ|Mwere wa kana|Mwere wa gatano|Mwere wa gatandatũ|Mwere wa mũgwanja|Mwere wa kanana|Mwere wa kenda|Mwere wa ikũmi|Mwere wa ikũmi na ũmwe|Ndithemba	shortDays=KMA|NTT|NMN|NMT|ART|NMA|NMM	shortMonths=JEN|WKR|WGT|WKN|WTN|WTD|WMJ|WNN|WKD|WIK|WMW|DIT
ki-KE	ki
ki-Latn-KE	ki
kk		KZT=₸	PHP=PHP	RUB=₽	THB=฿	USD=$	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=y 'ж'. d MMMM, EEEE|y 'ж'. d MMMM|y 'ж'. dd MMM|dd.MM.yy	days=жексенбі|дүйсенбі|сейсенбі|сәрсенбі|бейсенбі|жұма|сенбі	eras=б.з.д.|б.з.	gmt=GMT|Гринвич уақыты	loneMonths=Қаңтар|Ақпан|Наурыз|Сәуір|Мамыр|Маусым|Шілде|Тамыз|Қыркүйек|Қазан|Қараша|Желтоқсан	months=қаңтар|ақпан|наурыз|сәуір|мамыр|маусым|шілде|тамыз|қыркүйек|қазан|қараша|желтоқсан	separators=0, , -	shortDays=жс|дс|сс|ср|бс|жм|сб	shortMonths=қаң.|ақп.|нау.|сәу.|мам.|мау.|шіл.|там.|қыр.|қаз.|қар.|жел.	signs=-|%|‰|E|∞|сан емес	utc=UTC|Дүниежүзілік үйлестірілген уақыт
kk-Cyrl-KZ	kk
kk-KZ	kk
kkj		dates=EEEE dd MMMM y|d MMMM y|d MMM y|dd/MM y	days=sɔndi|lundi|mardi|mɛrkɛrɛdi|yedi|vaŋdɛrɛdi|mɔnɔ sɔndi	months=pamba|wanja|mbiyɔ mɛndoŋgɔ|Nyɔlɔmbɔŋgɔ|Mɔnɔ ŋgbanja|Nyaŋgwɛ ŋgbanja|kuŋgwɛ|fɛ|njapi|nyukul|M11|ɓulɓusɛ	separators=0,.,.-	shortDays=sɔndi|lundi|mardi|mɛrkɛrɛdi|yedi|vaŋdɛrɛdi|mɔnɔ sɔndi	shortMonths=pamba|wanja|mbiyɔ mɛndoŋgɔ|Nyɔlɔmbɔŋgɔ|Mɔnɔ ŋgbanja|Nyaŋgwɛ ŋgbanja|kuŋgwɛ|fɛ|njapi|nyukul|M11|ɓulɓusɛ
kkj-CM	kkj
kkj-Latn-CM	kkj
kl		DKK=kr.	currency=¤#,##0.00;¤-#,##0.00	days=sapaat|ataasinngorneq|marlunngorneq|pingasunngorneq|sisamanngorneq|tallimanngorneq|arfininngorneq	loneMonths=januaari|februaari|marsi|apriili|maaji|juuni|juuli|aggusti|septembari|oktobari|novembari|decembari	months=januaarip|februaarip|marsip|apriilip|maajip|juunip|juulip|aggustip|septembarip|oktobarip|novembarip|decembarip	percent=#,##0 %	separators=0,.,.-	shortDays=sap|ata|mar|pin|sis|tal|arf	shortMonths=jan|febr|mar|apr|maj|jun|jul|aug|sept|okt|nov|dec	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm
kl-GL	kl
kl-Latn-GL	kl
kln		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Kotisap|Kotaai|Koaeng’|Kosomok|Koang’wan|Komuut|Kolo	eras=AM|KO	halves=karoon|kooskoliny	months=Mulgul|Ng’atyaato|Kiptaamo|Iwootkuut|Mamuut|Paagi|Ng’eiyeet|Rooptui|Bureet|Epeeso|Kipsuunde ne taai|Kipsuunde nebo aeng’	shortDays=Kts|Kot|Koo|Kos|Koa|Kom|Kol	shortMonths=Mul|Ngat|Taa|Iwo|Mam|Paa|Nge|Roo|Bur|Epe|Kpt|Kpa
kln-KE	kln
kln-Latn-KE	kln
km		KHR=៛	PHP=PHP	THB=฿	USD=$	currency=#,##0.00¤	dateTimes={1} នៅ​ម៉ោង {0}|{1} នៅ​ម៉ោង {0}|{1}, {0}|{1}, {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/yy	days=អាទិត្យ|ច័ន្ទ|អង្គារ|ពុធ|ព្រហស្បតិ៍|សុក្រ|សៅរ៍	eras=មុន គ.ស.|គ.ស.	gmt=GMT|ម៉ោងនៅគ្រីនវិច	months=មករា|កុម្ភៈ|មីនា|មេសា|ឧសភា|មិថុនា|កក្កដា|សីហា|កញ្ញា|តុលា|វិច្ឆិកា|ធ្នូ	separators=0,.,.-	shortDays=អាទិត្យ|ចន្ទ|អង្គារ|ពុធ|ព្រហ|សុក្រ|សៅរ៍	shortMonths=មករា|កុម្ភៈ|មីនា|មេសា|ឧសភា|មិថុនា|កក្កដា|សីហា|កញ្ញា|តុលា|វិច្ឆិកា|ធ្នូ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|ម៉ោងសកលដែលមានការសម្រួល
km-KH	km
km-Khmr-KH	km
kn		PHP=PHP	THB=฿	USD=$	currency=¤#,##0.00	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|d/M/yy	days=ಭಾನುವಾರ|ಸೋಮವಾರ|ಮಂಗಳವಾರ|ಬುಧವಾರ|ಗುರುವಾರ|ಶುಕ್ರವಾರ|ಶನಿವಾರ	eras=ಕ್ರಿ.ಪೂ|ಕ್ರಿ.ಶ	gmt=GMT|ಗ್ರೀನ್‌ವಿಚ್ ಸರಾಸರಿ ಕಾಲಮಾನ	halves=ಪೂರ್ವಾಹ್ನ|ಅಪರಾಹ್ನ	loneShortMonths=ಜನ|ಫೆಬ್ರ|ಮಾರ್ಚ್|ಏಪ್ರಿ|ಮೇ|ಜೂನ್|ಜುಲೈ|ಆಗ|ಸೆಪ್ಟೆಂ|ಅಕ್ಟೋ|ನವೆಂ|ಡಿಸೆಂ	months=ಜನವರಿ|ಫೆಬ್ರವರಿ|ಮಾರ್ಚ್|ಏಪ್ರಿಲ್|ಮೇ|ಜೂನ್|ಜುಲೈ|ಆಗಸ್ಟ್|ಸೆಪ್ಟೆಂಬರ್|ಅಕ್ಟೋಬರ್|ನವೆಂಬರ್|ಡಿಸೆಂಬರ್	shortDays=ಭಾನು|ಸೋಮ|ಮಂಗಳ|ಬುಧ|ಗುರು|ಶುಕ್ರ|ಶನಿ	shortMonths=ಜನವರಿ|ಫೆಬ್ರವರಿ|ಮಾರ್ಚ್|ಏಪ್ರಿ|ಮೇ|ಜೂನ್|ಜುಲೈ|ಆಗ|ಸೆಪ್ಟೆಂ|ಅಕ್ಟೋ|ನವೆಂ|ಡಿಸೆಂ	times=hh:mm:ss a zzzz|hh:mm:ss a z|hh:mm:ss a|hh:mm a	utc=UTC|ಸಂಘಟಿತ ಸಾರ್ವತ್ರಿಕ ಸಮಯ
kn-IN	kn
kn-Knda-IN	kn
ko		AUD=AU$	PHP=PHP	currency=¤#,##0.00	dates=y년 M월 d일 EEEE|y년 M월 d일|y. M. d.|yy. M. d.	days=일요일|월요일|화요일|수요일|목요일|금요일|토요일	eras=BC|AD	gmt=GMT|그리니치 표준시	halves=오전|오후	months=1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월	shortDays=일|월|화|수|목|금|토	shortMonths=1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월	times=a h시 m분 s초 zzzz|a h시 m분 s초 z|a h:mm:ss|a h:mm	utc=UTC|협정 세계시
ko-KP	ko
ko-KR	ko
ko-Kore-KR	ko
kok		PHP=PHP	RON=रॉन	dates=EEEE d MMMM y|d MMMM y|d-MMM-y|d-M-yy	days=आयतार|सोमार|मंगळार|बुधवार|बिरेस्तार|शुक्रार|शेनवार	eras=क्रिस्तपूर्व|क्रिस्तशखा	gmt=GMT|ग्रीनविच मध्य वेळ	loneShortMonths=जाने|फेब्रु|मार्च|एप्री|मे|जून|जुल|ऑग|सप्टें|ऑक्टो|नो|डिसे	months=जानेवारी|फेब्रुवारी|मार्च|एप्रील|मे|जून|जुलय|ऑगस्ट|सप्टेंबर|ऑक्टोबर|नोव्हेंबर|डिसेंबर	shortDays=आयतार|सोमार|मंगळार|बुधवार|बिरेस्तार|शुक्रार|शेनवार	shortMonths=जानेवारी|फेब्रुवारी|मार्च|एप्रील|मे|जून|जुलय|ऑगस्ट|सप्टेंबर|ऑक्टोबर|नोव्हेंबर|डिसेंबर	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|समन्वित वैश्विक वेळ
kok-Deva-IN	kok
kok-IN	kok
ks		dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=اَتھوار|ژٔندرٕروار|بۆموار|بودوار|برؠسوار|جُمہ|بٹوار	eras=بی سی|اے ڈی	gmt=GMT|گریٖن وِچ میٖن ٹایِم	months=جنؤری|فرؤری|مارٕچ|اپریل|میٔ|جوٗن|جوٗلایی|اگست|ستمبر|اکتوٗبر|نومبر|دسمبر	separators=۰٫٬٫٬-	shortDays=آتھوار|ژٔندٕروار|بۆموار|بودوار|برؠسوار|جُمہ|بٹوار	shortMonths=جنؤری|فرؤری|مارٕچ|اپریل|میٔ|جوٗن|جوٗلایی|اگست|ستمبر|اکتوٗبر|نومبر|دسمبر	signs=‎-‎|٪|؉|×۱۰^|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ks-Arab	ks
ks-Arab-IN	ks
ks-IN	ks
ksb		TZS=TSh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumaapii|Jumaatatu|Jumaane|Jumaatano|Alhamisi|Ijumaa|Jumaamosi	eras=KK|BK	halves=makeo|nyiaghuo	months=Januali|Febluali|Machi|Aplili|Mei|Juni|Julai|Agosti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jpi|Jtt|Jmn|Jtn|Alh|Iju|Jmo	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
ksb-Latn-TZ	ksb
ksb-TZ	ksb
ksf		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=sɔ́ndǝ|lǝndí|maadí|mɛkrɛdí|jǝǝdí|júmbá|samdí	eras=d.Y.|k.Y.	halves=sárúwá|cɛɛ́nko	months=ŋwíí a ntɔ́ntɔ|ŋwíí akǝ bɛ́ɛ|ŋwíí akǝ ráá|ŋwíí akǝ nin|ŋwíí akǝ táan|ŋwíí akǝ táafɔk|ŋwíí akǝ táabɛɛ|ŋwíí akǝ táaraa|ŋwíí akǝ táanin|ŋwíí akǝ ntɛk|ŋwíí akǝ ntɛk di bɔ́k|ŋwíí akǝ ntɛk di bɛ́ɛ	separators=0, , -	shortDays=sɔ́n|lǝn|maa|mɛk|jǝǝ|júm|sam	shortMonths=ŋ1|ŋ2|ŋ3|ŋ4|ŋ5|ŋ6|ŋ7|ŋ8|ŋ9|ŋ10|ŋ11|ŋ12
ksf-CM	ksf
ksf-Latn-CM	ksf
ksh		currency=#,##0.00 ¤	dates=EEEE, 'dä' d. MMMM y|d. MMMM y|d. MMM. y|d. M. y	days=Sunndaach|Mohndaach|Dinnsdaach|Metwoch|Dunnersdaach|Friidaach|Samsdaach	eras=v. Chr.|n. Chr.	gmt=GMT|Greenwich sing Standat-Zick	halves=Uhr vörmiddaachs|Uhr nommendaachs	loneShortMonths=Jan.|Fäb.|Mäz.|Apr.|Mai|Jun.|Jul.|Ouj.|Säp.|Okt.|Nov.|Dez.	months=Jannewa|Fäbrowa|Määz|Aprell|Mai|Juuni|Juuli|Oujoß|Septämber|Oktohber|Novämber|Dezämber	percent=#,##0 %	separators=0, , −	shortDays=Su.|Mo.|Di.|Me.|Du.|Fr.|Sa.	shortMonths=Jan|Fäb|Mäz|Apr|Mai|Jun|Jul|Ouj|Säp|Okt|Nov|Dez	signs=−|%|‰|×10^|∞|NaN
ksh-DE	ksh
ksh-Latn-DE	ksh
ku		TRY=₺	currency=#,##0.00 ¤	days=yekşem|duşem|sêşem|çarşem|pêncşem|în|şemî	eras=BZ|PZ	halves=BN|PN	loneMonths=rêbendan|reşemî|adar|avrêl|gulan|pûşper|tîrmeh|gelawêj|rezber|kewçêr|sermawez|berfanbar	months=rêbendanê|reşemiyê|adarê|avrêlê|gulanê|pûşperê|tîrmehê|gelawêjê|rezberê|kewçêrê|sermawezê|berfanbarê	percent=%#,##0	separators=0,.,.-	shortDays=yş|dş|sş|çş|pş|în|ş	shortMonths=rêb|reş|ada|avr|gul|pûş|tîr|gel|rez|kew|ser|ber
ku-Latn-TR	ku
ku-TR	ku
kw		currency=¤#,##0.00	days=dy Sul|dy Lun|dy Meurth|dy Merher|dy Yow|dy Gwener|dy Sadorn	eras=RC|AD	halves=a.m.|p.m.	months=mis Genver|mis Hwevrer|mis Meurth|mis Ebrel|mis Me|mis Metheven|mis Gortheren|mis Est|mis Gwynngala|mis Hedra|mis Du|mis Kevardhu	shortDays=Sul|Lun|Mth|Mhr|Yow|Gwe|Sad	shortMonths=Gen|Hwe|Meu|Ebr|Me|Met|Gor|Est|Gwn|Hed|Du|Kev
kw-GB	kw
kw-Latn-GB	kw
ky		AUD=AUD	BRL=BRL	CAD=CAD	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	KGS=сом	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	THB=฿	TWD=TWD	USD=USD	XCD=XCD	currency=#,##0.00 ¤	dates=y-'ж'., d-MMMM, EEEE|y-'ж'., d-MMMM|y-'ж'., d-MMM|d/M/yy	days=жекшемби|дүйшөмбү|шейшемби|шаршемби|бейшемби|жума|ишемби	eras=б.з.ч.|б.з.	gmt=GMT|Гринвич боюнча орточо убакыт	halves=таңкы|түштөн кийинки	loneMonths=Январь|Февраль|Март|Апрель|Май|Июнь|Июль|Август|Сентябрь|Октябрь|Ноябрь|Декабрь	loneShortMonths=Янв|Фев|Мар|Апр|Май|Июн|Июл|Авг|Сен|Окт|Ноя|Дек	months=январь|февраль|март|апрель|май|июнь|июль|август|сентябрь|октябрь|ноябрь|декабрь	separators=0, , -	shortDays=жек.|дүй.|шейш.|шарш.|бейш.|жума|ишм.	shortMonths=янв.|фев.|мар.|апр.|май|июн.|июл.|авг.|сен.|окт.|ноя.|дек.	signs=-|%|‰|E|∞|сан эмес	utc=UTC|Бирдиктүү дүйнөлүк убакыт
ky-Cyrl-KG	ky
ky-KG	ky
lag		TZS=TSh	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapíiri|Jumatátu|Jumaíne|Jumatáano|Alamíisi|Ijumáa|Jumamóosi	eras=KSA|KA	halves=TOO|MUU	months=Kʉfúngatɨ|Kʉnaanɨ|Kʉkeenda|Kwiikumi|Kwiinyambála|Kwiidwaata|Kʉmʉʉnchɨ|Kʉvɨɨrɨ|Kʉsaatʉ|Kwiinyi|Kʉsaano|Kʉsasatʉ	shortDays=Píili|Táatu|Íne|Táano|Alh|Ijm|Móosi	shortMonths=Fúngatɨ|Naanɨ|Keenda|Ikúmi|Inyambala|Idwaata|Mʉʉnchɨ|Vɨɨrɨ|Saatʉ|Inyi|Saano|Sasatʉ
lag-Latn-TZ	lag
lag-TZ	lag
lb		ATS=öS	AUD=AU$	JPY=¥	PHP=PHP	THB=฿	USD=$	currency=#,##0.00 ¤	dates=EEEE, d. MMMM y|d. MMMM y|d. MMM y|dd.MM.yy	days=Sonndeg|Méindeg|Dënschdeg|Mëttwoch|Donneschdeg|Freideg|Samschdeg	eras=v. Chr.|n. Chr.	gmt=GMT|Mëttler Greenwich-Zäit	halves=moies|nomëttes	loneShortMonths=Jan|Feb|Mäe|Abr|Mee|Jun|Jul|Aug|Sep|Okt|Nov|Dez	months=Januar|Februar|Mäerz|Abrëll|Mee|Juni|Juli|August|September|Oktober|November|Dezember	percent=#,##0 %	separators=0,.,.-	shortDays=Son.|Méi.|Dën.|Mët.|Don.|Fre.|Sam.	shortMonths=Jan.|Feb.|Mäe.|Abr.|Mee|Juni|Juli|Aug.|Sep.|Okt.|Nov.|Dez.
lb-LU	lb
lb-Latn-LU	lb
lg		UGX=USh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sabbiiti|Balaza|Lwakubiri|Lwakusatu|Lwakuna|Lwakutaano|Lwamukaaga	eras=BC|AD	months=Janwaliyo|Febwaliyo|Marisi|Apuli|Maayi|Juuni|Julaayi|Agusito|Sebuttemba|Okitobba|Novemba|Desemba	shortDays=Sab|Bal|Lw2|Lw3|Lw4|Lw5|Lw6	shortMonths=Jan|Feb|Mar|Apu|Maa|Juu|Jul|Agu|Seb|Oki|Nov|Des
lg-Latn-UG	lg
lg-UG	lg
lkt		USD=$	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=Aŋpétuwakȟaŋ|Aŋpétuwaŋži|Aŋpétunuŋpa|Aŋpétuyamni|Aŋpétutopa|Aŋpétuzaptaŋ|Owáŋgyužažapi	months=Wiótheȟika Wí|Thiyóȟeyuŋka Wí|Ištáwičhayazaŋ Wí|Pȟežítȟo Wí|Čhaŋwápetȟo Wí|Wípazukȟa-wašté Wí|Čhaŋpȟásapa Wí|Wasútȟuŋ Wí|Čhaŋwápeǧi Wí|Čhaŋwápe-kasná Wí|Waníyetu Wí|Tȟahékapšuŋ Wí	shortDays=Aŋpétuwakȟaŋ|Aŋpétuwaŋži|Aŋpétunuŋpa|Aŋpétuyamni|Aŋpétutopa|Aŋpétuzaptaŋ|Owáŋgyužažapi	shortMonths=Wiótheȟika Wí|Thiyóȟeyuŋka Wí|Ištáwičhayazaŋ Wí|Pȟežítȟo Wí|Čhaŋwápetȟo Wí|Wípazukȟa-wašté Wí|Čhaŋpȟásapa Wí|Wasútȟuŋ Wí|Čhaŋwápeǧi Wí|Čhaŋwápe-kasná Wí|Waníyetu Wí|Tȟahékapšuŋ Wí	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
lkt-Latn-US	lkt
lkt-US	lkt
ln		CDF=FC	currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=eyenga|mokɔlɔ mwa yambo|mokɔlɔ mwa míbalé|mokɔlɔ mwa mísáto|mokɔlɔ ya mínéi|mokɔlɔ ya mítáno|mpɔ́sɔ	eras=libóso ya|nsima ya Y	halves=ntɔ́ngɔ́|mpókwa	months=sánzá ya yambo|sánzá ya míbalé|sánzá ya mísáto|sánzá ya mínei|sánzá ya mítáno|sánzá ya motóbá|sánzá ya nsambo|sánzá ya mwambe|sánzá ya libwa|sánzá ya zómi|sánzá ya zómi na mɔ̌kɔ́|sánzá ya zómi na míbalé	separators=0,.,.-	shortDays=eye|ybo|mbl|mst|min|mtn|mps	shortMonths=yan|fbl|msi|apl|mai|yun|yul|agt|stb|ɔtb|nvb|dsb
ln-AO	ln	AOA=Kz
ln-CD	ln
ln-CF	ln
ln-CG	ln
ln-Latn-CD	ln
lo		LAK=₭	PHP=PHP	THB=฿	currency=¤#,##0.00;¤-#,##0.00	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE ທີ d MMMM G y|d MMMM y|d MMM y|d/M/y	days=ວັນອາທິດ|ວັນຈັນ|ວັນອັງຄານ|ວັນພຸດ|ວັນພະຫັດ|ວັນສຸກ|ວັນເສົາ	eras=ກ່ອນ ຄ.ສ.|ຄ.ສ.	gmt=GMT|ເວ​ລາກຣີນ​ວິ​ຊ	halves=ກ່ອນທ່ຽງ|ຫຼັງທ່ຽງ	months=ມັງກອນ|ກຸມພາ|ມີນາ|ເມສາ|ພຶດສະພາ|ມິຖຸນາ|ກໍລະກົດ|ສິງຫາ|ກັນຍາ|ຕຸລາ|ພະຈິກ|ທັນວາ	separators=0,.,.-	shortDays=ອາທິດ|ຈັນ|ອັງຄານ|ພຸດ|ພະຫັດ|ສຸກ|ເສົາ	shortMonths=ມ.ກ.|ກ.ພ.|ມ.ນ.|ມ.ສ.|ພ.ພ.|ມິ.ຖ.|ກ.ລ.|ສ.ຫ.|ກ.ຍ.|ຕ.ລ.|ພ.ຈ.|ທ.ວ.	signs=-|%|‰|E|∞|ບໍ່​ແມ່ນ​ໂຕ​ເລກ	times=H ໂມງ m ນາທີ ss ວິນາທີ zzzz|H ໂມງ m ນາທີ ss ວິນາທີ z|H:mm:ss|H:mm	utc=UTC|ເວລາສາກົນເຊີງພິກັດ
lo-LA	lo
lo-Laoo-LA	lo
lrc		IQD=د.ع.‏	months=جانڤیە|فئڤریە|مارس|آڤریل|مئی|جوٙأن|جوٙلا|آگوست|سئپتامر|ئوکتوڤر|نوڤامر|دئسامر	separators=۰٫٬٫٬-	shortMonths=جانڤیە|فئڤریە|مارس|آڤریل|مئی|جوٙأن|جوٙلا|آگوست|سئپتامر|ئوکتوڤر|نوڤامر|دئسامر	signs=‎-‎|٪|؉|×۱۰^|∞|NaN
lrc-Arab-IR	lrc
lrc-IQ	lrc	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
lrc-IR	lrc
lt		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XAF=XAF	XCD=XCD	XOF=XOF	XPF=XPF	currency=#,##0.00 ¤	dates=y 'm'. MMMM d 'd'., EEEE|y 'm'. MMMM d 'd'.|y-MM-dd|y-MM-dd	days=sekmadienis|pirmadienis|antradienis|trečiadienis|ketvirtadienis|penktadienis|šeštadienis	eras=pr. Kr.|po Kr.	gmt=GMT|Grinvičo laikas	halves=priešpiet|popiet	loneMonths=sausis|vasaris|kovas|balandis|gegužė|birželis|liepa|rugpjūtis|rugsėjis|spalis|lapkritis|gruodis	months=sausio|vasario|kovo|balandžio|gegužės|birželio|liepos|rugpjūčio|rugsėjo|spalio|lapkričio|gruodžio	percent=#,##0 %	separators=0, , −	shortDays=sk|pr|an|tr|kt|pn|št	shortMonths=saus.|vas.|kov.|bal.|geg.|birž.|liep.|rugp.|rugs.|spal.|lapkr.|gruod.	signs=−|%|‰|×10^|∞|NaN	utc=UTC|pasaulio suderintasis laikas
lt-LT	lt
lt-Latn-LT	lt
lu		CDF=FC	currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=Lumingu|Nkodya|Ndàayà|Ndangù|Njòwa|Ngòvya|Lubingu	eras=kmp. Y.K.|kny. Y. K.	halves=Dinda|Dilolo	months=Ciongo|Lùishi|Lusòlo|Mùuyà|Lumùngùlù|Lufuimi|Kabàlàshìpù|Lùshìkà|Lutongolo|Lungùdi|Kaswèkèsè|Ciswà	separators=0,.,.-	shortDays=Lum|Nko|Ndy|Ndg|Njw|Ngv|Lub	shortMonths=Cio|Lui|Lus|Muu|Lum|Luf|Kab|Lush|Lut|Lun|Kas|Cis
lu-CD	lu
lu-Latn-CD	lu
luo		KES=Ksh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapil|Wuok Tich|Tich Ariyo|Tich Adek|Tich Ang’wen|Tich Abich|Ngeso	eras=BC|AD	halves=OD|OT	months=Dwe mar Achiel|Dwe mar Ariyo|Dwe mar Adek|Dwe mar Ang’wen|Dwe mar Abich|Dwe mar Auchiel|Dwe mar Abiriyo|Dwe mar Aboro|Dwe mar Ochiko|Dwe mar Apar|Dwe mar gi achiel|Dwe mar Apar gi ariyo	shortDays=JMP|WUT|TAR|TAD|TAN|TAB|NGS	shortMonths=DAC|DAR|DAD|DAN|DAH|DAU|DAO|DAB|DOC|DAP|DGI|DAG
luo-KE	luo
luo-Latn-KE	luo
luy		KES=Ksh	currency=¤#,##0.00;¤- #,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapiri|Jumatatu|Jumanne|Jumatano|Murwa wa Kanne|Murwa wa Katano|Jumamosi	eras=BC|AD	halves=a.m.|p.m.	months=Januari|Februari|Machi|Aprili|Mei|Juni|Julai|Agosti|Septemba|Oktoba|Novemba|Desemba	shortDays=J2|J3|J4|J5|Al|Ij|J1	shortMonths=Jan|Feb|Mar|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
luy-KE	luy
luy-Latn-KE	luy
lv		AUD=AU$	JPY=¥	LVL=Ls	PHP=PHP	THB=฿	USD=$	currency=#,##0.00 ¤	dates=EEEE, y. 'gada' d. MMMM|y. 'gada' d. MMMM|y. 'gada' d. MMM|dd.MM.yy	days=svētdiena|pirmdiena|otrdiena|trešdiena|ceturtdiena|piektdiena|sestdiena	eras=p.m.ē.|m.ē.	gmt=GMT|Griničas laiks	halves=priekšpusdienā|pēcpusdienā	months=janvāris|februāris|marts|aprīlis|maijs|jūnijs|jūlijs|augusts|septembris|oktobris|novembris|decembris	separators=0, , -	shortDays=svētd.|pirmd.|otrd.|trešd.|ceturtd.|piektd.|sestd.	shortMonths=janv.|febr.|marts|apr.|maijs|jūn.|jūl.|aug.|sept.|okt.|nov.|dec.	signs=-|%|‰|E|∞|NS	utc=UTC|Universālais koordinētais laiks
lv-LV	lv
lv-Latn-LV	lv
mai		USD=$	dateTimes={1} के {0}|{1} के {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=रविवार|सोमवार|मंगलवार|बुधवार|गुरुवार|शुक्रवार|शनिवार	eras=ईसा-पूर्व|ईस्वी	gmt=GMT|ग्रीनविच मीन टाइम	halves=am|pm	months=जनवरी|फ़रवरी|मार्च|अप्रैल|मई|जून|जुलाई|अगस्त|सितंबर|अक्तूबर|नवंबर|दिसंबर	shortDays=रवि|सोम|मंगल|बुध|गुरु|शुक्र|शनि	shortMonths=जन॰|फ़र॰|मार्च|अप्रैल|मई|जून|जुल॰|अग॰|सित॰|अक्तू॰|नव॰|दिस॰	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|समन्वित वैश्विक समय
mai-Deva-IN	mai
mai-IN	mai
mas		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapílí|Jumatátu|Jumane|Jumatánɔ|Alaámisi|Jumáa|Jumamósi	eras=MY|EY	halves=Ɛnkakɛnyá|Ɛndámâ	months=Oladalʉ́|Arát|Ɔɛnɨ́ɔɨŋɔk|Olodoyíóríê inkókúâ|Oloilépūnyīē inkókúâ|Kújúɔrɔk|Mórusásin|Ɔlɔ́ɨ́bɔ́rárɛ|Kúshîn|Olgísan|Pʉshʉ́ka|Ntʉ́ŋʉ́s	shortDays=Jpi|Jtt|Jnn|Jtn|Alh|Iju|Jmo	shortMonths=Dal|Ará|Ɔɛn|Doy|Lép|Rok|Sás|Bɔ́r|Kús|Gís|Shʉ́|Ntʉ́
mas-KE	mas
mas-Latn-KE	mas
mas-TZ	mas	TZS=TSh
mer		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Kiumia|Muramuko|Wairi|Wethatu|Wena|Wetano|Jumamosi	eras=MK|NK	halves=RŨ|ŨG	months=Januarĩ|Feburuarĩ|Machi|Ĩpurũ|Mĩĩ|Njuni|Njuraĩ|Agasti|Septemba|Oktũba|Novemba|Dicemba	shortDays=KIU|MRA|WAI|WET|WEN|WTN|JUM	shortMonths=JAN|FEB|MAC|ĨPU|MĨĨ|NJU|NJR|AGA|SPT|OKT|NOV|DEC
mer-KE	mer
mer-Latn-KE	mer
mfe		MUR=Rs	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=dimans|lindi|mardi|merkredi|zedi|vandredi|samdi	eras=av. Z-K|ap. Z-K	months=zanvie|fevriye|mars|avril|me|zin|zilye|out|septam|oktob|novam|desam	separators=0. . -	shortDays=dim|lin|mar|mer|ze|van|sam	shortMonths=zan|fev|mar|avr|me|zin|zil|out|sep|okt|nov|des
mfe-Latn-MU	mfe
mfe-MU	mfe
mg		MGA=Ar	dates=EEEE d MMMM y|d MMMM y|y MMM d|y-MM-dd	days=Alahady|Alatsinainy|Talata|Alarobia|Alakamisy|Zoma|Asabotsy	eras=BC|AD	months=Janoary|Febroary|Martsa|Aprily|Mey|Jona|Jolay|Aogositra|Septambra|Oktobra|Novambra|Desambra	shortDays=Alah|Alats|Tal|Alar|Alak|Zom|Asab	shortMonths=Jan|Feb|Mar|Apr|Mey|Jon|Jol|Aog|Sep|Okt|Nov|Des
mg-Latn-MG	mg
mg-MG	mg
mgh		MZN=MTn	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sabato|Jumatatu|Jumanne|Jumatano|Arahamisi|Ijumaa|Jumamosi	eras=HY|YY	halves=wichishu|mchochil’l	months=Mweri wo kwanza|Mweri wo unayeli|Mweri wo uneraru|Mweri wo unecheshe|Mweri wo unethanu|Mweri wo thanu na mocha|Mweri wo saba|Mweri wo nane|Mweri wo tisa|Mweri wo kumi|Mweri wo kumi na moja|Mweri wo kumi na yel’li	separators=0,.,.-	shortDays=Sab|Jtt|Jnn|Jtn|Ara|Iju|Jmo	shortMonths=Kwa|Una|Rar|Che|Tha|Moc|Sab|Nan|Tis|Kum|Moj|Yel
mgh-Latn-MZ	mgh
mgh-MZ	mgh
mgo		dates=EEEE, y MMMM dd|y MMMM d|y MMM d|y-MM-dd	days=Aneg 1|Aneg 2|Aneg 3|Aneg 4|Aneg 5|Aneg 6|Aneg 7	months=iməg mbegtug|imeg àbùbì|imeg mbəŋchubi|iməg ngwə̀t|iməg fog|iməg ichiibɔd|iməg àdùmbə̀ŋ|iməg ichika|iməg kud|iməg tèsiʼe|iməg zò|iməg krizmed	shortDays=Aneg 1|Aneg 2|Aneg 3|Aneg 4|Aneg 5|Aneg 6|Aneg 7	shortMonths=mbegtug|imeg àbùbì|imeg mbəŋchubi|iməg ngwə̀t|iməg fog|iməg ichiibɔd|iməg àdùmbə̀ŋ|iməg ichika|iməg kud|iməg tèsiʼe|iməg zò|iməg krizmed
mgo-CM	mgo
mgo-Latn-CM	mgo
mi		JPY=¥	NZD=$	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd-MM-y	days=Rātapu|Rāhina|Rātū|Rāapa|Rāpare|Rāmere|Rāhoroi	gmt=GMT|Wā Toharite Greenwich	months=Kohitātea|Huitanguru|Poutūterangi|Paengawhāwhā|Haratua|Pipiri|Hōngongoi|Hereturikōkā|Mahuru|Whiringa-ā-nuku|Whiringa-ā-rangi|Hakihea	shortDays=Tap|Hin|Tū|Apa|Par|Mer|Hor	shortMonths=Kohi|Hui|Pou|Pae|Hara|Pipi|Hōngo|Here|Mahu|Nuku|Rangi|Haki	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|Wā Aonui Kōtuitui
mi-Latn-NZ	mi
mi-NZ	mi
mk		AUD=AUD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MKD=ден.	NZD=NZD	PHP=PHP	TWD=TWD	VND=VND	currency=#,##0.00 ¤	dateTimes={1}, 'во' {0}|{1}, 'во' {0}|{1}, 'во' {0}|{1}, 'во' {0}	dates=EEEE, d MMMM y|d MMMM y|d.M.y|d.M.yy	days=недела|понеделник|вторник|среда|четврток|петок|сабота	eras=п.н.е.|н.е.	gmt=GMT|Средно време по Гринич	halves=претпладне|попладне	months=јануари|февруари|март|април|мај|јуни|јули|август|септември|октомври|ноември|декември	percent=#,##0 %	separators=0,.,.-	shortDays=нед.|пон.|вт.|сре.|чет.|пет.|саб.	shortMonths=јан.|фев.|мар.|апр.|мај|јун.|јул.|авг.|септ.|окт.|ноем.|дек.	utc=UTC|Координирано универзално време
mk-Cyrl-MK	mk
mk-MK	mk
ml		JPY=¥	PHP=PHP	THB=฿	USD=$	currency=¤#,##0.00	dates=y, MMMM d, EEEE|y, MMMM d|y, MMM d|d/M/yy	days=ഞായറാഴ്‌ച|തിങ്കളാഴ്‌ച|ചൊവ്വാഴ്ച|ബുധനാഴ്‌ച|വ്യാഴാഴ്‌ച|വെള്ളിയാഴ്‌ച|ശനിയാഴ്‌ച	eras=ക്രി.മു.|എഡി	gmt=GMT|ഗ്രീൻവിച്ച് മീൻ സമയം	months=ജനുവരി|ഫെബ്രുവരി|മാർച്ച്|ഏപ്രിൽ|മേയ്|ജൂൺ|ജൂലൈ|ഓഗസ്റ്റ്|സെപ്റ്റംബർ|ഒക്‌ടോബർ|നവംബർ|ഡിസംബർ	shortDays=ഞായർ|തിങ്കൾ|ചൊവ്വ|ബുധൻ|വ്യാഴം|വെള്ളി|ശനി	shortMonths=ജനു|ഫെബ്രു|മാർ|ഏപ്രി|മേയ്|ജൂൺ|ജൂലൈ|ഓഗ|സെപ്റ്റം|ഒക്ടോ|നവം|ഡിസം	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|കോർഡിനേറ്റഡ് യൂണിവേഴ്‌സൽ ടൈം
ml-IN	ml
ml-Mlym-IN	ml
mn		MNT=₮	PHP=PHP	THB=฿	USD=$	dates=y 'оны' MMMM'ын' d, EEEE 'гараг'|y 'оны' MMMM'ын' d|y 'оны' MMM'ын' d|y.MM.dd	days=ням|даваа|мягмар|лхагва|пүрэв|баасан|бямба	eras=МЭӨ|МЭ	gmt=GMT|Гринвичийн цаг	halves=ү.ө.|ү.х.	loneMonths=Нэгдүгээр сар|Хоёрдугаар сар|Гуравдугаар сар|Дөрөвдүгээр сар|Тавдугаар сар|Зургаадугаар сар|Долоодугаар сар|Наймдугаар сар|Есдүгээр сар|Аравдугаар сар|Арван нэгдүгээр сар|Арван хоёрдугаар сар	months=нэгдүгээр сар|хоёрдугаар сар|гуравдугаар сар|дөрөвдүгээр сар|тавдугаар сар|зургаадугаар сар|долоодугаар сар|наймдугаар сар|есдүгээр сар|аравдугаар сар|арван нэгдүгээр сар|арван хоёрдугаар сар	shortDays=Ня|Да|Мя|Лх|Пү|Ба|Бя	shortMonths=1-р сар|2-р сар|3-р сар|4-р сар|5-р сар|6-р сар|7-р сар|8-р сар|9-р сар|10-р сар|11-р сар|12-р сар	times=HH:mm:ss (zzzz)|HH:mm:ss (z)|HH:mm:ss|HH:mm	utc=UTC|Олон улсын зохицуулалттай цаг
mn-Cyrl-MN	mn
mn-MN	mn
mni		USD=$	dateTimes={1} গী {0} দা|{1} গী {0} দা|{1}, {0}|{1}, {0}	dates=MMMM d, y, EEEE|MMMM d, y|MMM d, y|d/M/yy	days=নোংমাইজিং|নিংথৌকাবা|লৈবাকপোকপা|য়ুমশকৈশা|শগোলশেন|ইরাই|থাংজ	eras=খৃ: মমাং|খৃ: মতুং	gmt=GMT|গ্রিনৱিচ মিন টাইম	halves=এ এম|পি এম	loneMonths=জানুৱারি|ফেব্রুৱারি|মার্চ|এপ্রিল|মে|জুন|জুলাই|ওগষ্ট|সেপ্টেম্বর|ওক্টোবর|নবেম্বর|ডিসেম্বর	loneShortMonths=জানু|ফেব্রু|মার|এপ্রি|মে|জুন|জুলা|আগ|সেপ্ট|ওক্টো|নভে|ডিসে	months=জানুৱারি|ফেব্রুৱারি|মার্চ|এপ্রিল|মে|জুন|জুলাই|আগস্ট|সেপ্টেম্বর|ওক্টোবর|নভেম্বর|ডিসেম্বর	separators=০.,.,-	shortDays=নোংমাইজিং|নিংথৌকাবা|লৈবাকপোকপা|য়ুমশকৈশা|শগোলশেন|ইরাই|থাংজ	shortMonths=জানুৱারি|ফেব্রুৱারি|মার্চ|এপ্রিল|মে|জুন|জুলাই|আগস্ট|সেপ্টেম্বর|ওক্টোবর|নভেম্বর|ডিসেম্বর	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|কোওর্দিনেটেদ য়ুনিভর্সেল টাইম
mni-Beng	mni
mni-Beng-IN	mni
mni-IN	mni
mr		PHP=PHP	THB=฿	USD=$	currency=¤#,##0.00	dateTimes={1} रोजी {0}|{1} रोजी {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=रविवार|सोमवार|मंगळवार|बुधवार|गुरुवार|शुक्रवार|शनिवार	eras=इ. स. पू.|इ. स.	gmt=GMT|ग्रीनिच प्रमाण वेळ	months=जानेवारी|फेब्रुवारी|मार्च|एप्रिल|मे|जून|जुलै|ऑगस्ट|सप्टेंबर|ऑक्टोबर|नोव्हेंबर|डिसेंबर	separators=०.,.,-	shortDays=रवि|सोम|मंगळ|बुध|गुरु|शुक्र|शनि	shortMonths=जाने|फेब्रु|मार्च|एप्रि|मे|जून|जुलै|ऑग|सप्टें|ऑक्टो|नोव्हें|डिसें	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|समन्वित वैश्विक वेळ
mr-Deva-IN	mr
mr-IN	mr
ms		CAD=CAD	MXN=MXN	MYR=RM	PHP=PHP	USD=USD	currency=¤#,##0.00	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/MM/yy	days=Ahad|Isnin|Selasa|Rabu|Khamis|Jumaat|Sabtu	eras=S.M.|TM	gmt=GMT|Waktu Min Greenwich	halves=PG|PTG	months=Januari|Februari|Mac|April|Mei|Jun|Julai|Ogos|September|Oktober|November|Disember	shortDays=Ahd|Isn|Sel|Rab|Kha|Jum|Sab	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ogo|Sep|Okt|Nov|Dis	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|Waktu Universal Selaras
ms-BN	ms	BND=$	currency=¤ #,##0.00	dates=dd MMMM y|d MMMM y|d MMM y|d/MM/yy	separators=0,.,.-
ms-ID	ms	IDR=Rp	dates=EEEE, dd MMMM y|d MMMM y|d MMM y|dd/MM/yy	separators=0,.,.-	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm
ms-Latn-MY	ms
ms-MY	ms
ms-SG	ms	SGD=$
mt		PHP=PHP	currency=¤#,##0.00	dates=EEEE, d 'ta'’ MMMM y|d 'ta'’ MMMM y|dd MMM y|dd/MM/y	days=Il-Ħadd|It-Tnejn|It-Tlieta|L-Erbgħa|Il-Ħamis|Il-Ġimgħa|Is-Sibt	eras=QK|WK	months=Jannar|Frar|Marzu|April|Mejju|Ġunju|Lulju|Awwissu|Settembru|Ottubru|Novembru|Diċembru	shortDays=Ħad|Tne|Tli|Erb|Ħam|Ġim|Sib	shortMonths=Jan|Fra|Mar|Apr|Mej|Ġun|Lul|Aww|Set|Ott|Nov|Diċ
mt-Latn-MT	mt	MTL=Lm
mt-MT	mt	MTL=Lm
mua		currency=¤#,##0.00	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=Com’yakke|Comlaaɗii|Comzyiiɗii|Comkolle|Comkaldǝɓlii|Comgaisuu|Comzyeɓsuu	eras=KK|PK	halves=comme|lilli	months=Fĩi Loo|Cokcwaklaŋne|Cokcwaklii|Fĩi Marfoo|Madǝǝuutǝbijaŋ|Mamǝŋgwãafahbii|Mamǝŋgwãalii|Madǝmbii|Fĩi Dǝɓlii|Fĩi Mundaŋ|Fĩi Gwahlle|Fĩi Yuru	separators=0,.,.-	shortDays=Cya|Cla|Czi|Cko|Cka|Cga|Cze	shortMonths=FLO|CLA|CKI|FMF|MAD|MBI|MLI|MAM|FDE|FMU|FGW|FYU
mua-CM	mua
mua-Latn-CM	mua
my		ANG=NAf	AWG=Afl	HTG=G	MMK=K	PAB=B/.	PHP=PHP	THB=฿	TTD=TT$	currency=#,##0.00 ¤	dates=y၊ MMMM d၊ EEEE|y၊ d MMMM|y၊ MMM d|dd-MM-yy	days=တနင်္ဂနွေ|တနင်္လာ|အင်္ဂါ|ဗုဒ္ဓဟူး|ကြာသပတေး|သောကြာ|စနေ	eras=ဘီစီ|အဒေီ	gmt=GMT|ဂရင်းနစ် စံတော်ချိန်	halves=နံနက်|ညနေ	months=ဇန်နဝါရီ|ဖေဖော်ဝါရီ|မတ်|ဧပြီ|မေ|ဇွန်|ဇူလိုင်|ဩဂုတ်|စက်တင်ဘာ|အောက်တိုဘာ|နိုဝင်ဘာ|ဒီဇင်ဘာ	separators=၀.,.,-	shortDays=တနင်္ဂနွေ|တနင်္လာ|အင်္ဂါ|ဗုဒ္ဓဟူး|ကြာသပတေး|သောကြာ|စနေ	shortMonths=ဇန်|ဖေ|မတ်|ဧ|မေ|ဇွန်|ဇူ|ဩ|စက်|အောက်|နို|ဒီ	signs=-|%|‰|E|∞|ဂဏန်းမဟုတ်သော	times=zzzz HH:mm:ss|z HH:mm:ss|a HH:mm:ss|a H:mm	utc=UTC|ညှိထားသည့် ကမ္ဘာ့ စံတော်ချိန်
my-MM	my
my-Mymr-MM	my
mzn		PHP=PHP	USD=$	eras=پ.م|م.	months=ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	separators=۰٫٬٫٬-	shortMonths=ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر	signs=‎-‎|٪|؉|×۱۰^|∞|NaN
mzn-Arab-IR	mzn
mzn-IR	mzn
naq		NAD=$	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sontaxtsees|Mantaxtsees|Denstaxtsees|Wunstaxtsees|Dondertaxtsees|Fraitaxtsees|Satertaxtsees	eras=BC|AD	halves=ǁgoagas|ǃuias	months=ǃKhanni|ǃKhanǀgôab|ǀKhuuǁkhâb|ǃHôaǂkhaib|ǃKhaitsâb|Gamaǀaeb|ǂKhoesaob|Aoǁkhuumûǁkhâb|Taraǀkhuumûǁkhâb|ǂNûǁnâiseb|ǀHooǂgaeb|Hôasoreǁkhâb	shortDays=Son|Ma|De|Wu|Do|Fr|Sat	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
naq-Latn-NA	naq
naq-NA	naq
nb		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NOK=kr	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XAF=XAF	XCD=XCD	XPF=XPF	XXX=XXX	dateTimes={1} 'kl'. {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	dates=EEEE d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y	days=søndag|mandag|tirsdag|onsdag|torsdag|fredag|lørdag	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwich middeltid	halves=a.m.|p.m.	loneShortMonths=jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des	months=januar|februar|mars|april|mai|juni|juli|august|september|oktober|november|desember	percent=#,##0 %	separators=0, , −	shortDays=søn.|man.|tir.|ons.|tor.|fre.|lør.	shortMonths=jan.|feb.|mar.|apr.|mai|jun.|jul.|aug.|sep.|okt.|nov.|des.	signs=−|%|‰|E|∞|NaN	utc=UTC|koordinert universaltid
nb-Latn-NO	nb
nb-NO	nb
nb-SJ	nb
nd		currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sonto|Mvulo|Sibili|Sithathu|Sine|Sihlanu|Mgqibelo	eras=BC|AD	months=Zibandlela|Nhlolanja|Mbimbitho|Mabasa|Nkwenkwezi|Nhlangula|Ntulikazi|Ncwabakazi|Mpandula|Mfumfu|Lwezi|Mpalakazi	shortDays=Son|Mvu|Sib|Sit|Sin|Sih|Mgq	shortMonths=Zib|Nhlo|Mbi|Mab|Nkw|Nhla|Ntu|Ncw|Mpan|Mfu|Lwe|Mpal
nd-Latn-ZW	nd
nd-ZW	nd
nds	
nds-DE	
nds-Latn-DE	
nds-NL	
ne		NPR=नेरू	PHP=PHP	THB=฿	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=y MMMM d, EEEE|y MMMM d|y MMM d|yy/M/d	days=आइतबार|सोमबार|मङ्गलबार|बुधबार|बिहिबार|शुक्रबार|शनिबार	eras=ईसा पूर्व|सन्	gmt=GMT|ग्रीनविच मिन समय	halves=पूर्वाह्न|अपराह्न	months=जनवरी|फेब्रुअरी|मार्च|अप्रिल|मे|जुन|जुलाई|अगस्ट|सेप्टेम्बर|अक्टोबर|नोभेम्बर|डिसेम्बर	separators=०.,.,-	shortDays=आइत|सोम|मङ्गल|बुध|बिहि|शुक्र|शनि	shortMonths=जनवरी|फेब्रुअरी|मार्च|अप्रिल|मे|जुन|जुलाई|अगस्ट|सेप्टेम्बर|अक्टोबर|नोभेम्बर|डिसेम्बर	utc=UTC|समन्वित विश्व समय
ne-Deva-NP	ne
ne-IN	ne	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ne-NP	ne
nl		AUD=AU$	CAD=C$	FJD=FJ$	PHP=PHP	SBD=SI$	THB=฿	XPF=XPF	XXX=XXX	currency=¤ #,##0.00;¤ -#,##0.00	dateTimes={1} 'om' {0}|{1} 'om' {0}|{1} {0}|{1} {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-y	days=zondag|maandag|dinsdag|woensdag|donderdag|vrijdag|zaterdag	eras=v.Chr.|n.Chr.	halves=a.m.|p.m.	months=januari|februari|maart|april|mei|juni|juli|augustus|september|oktober|november|december	separators=0,.,.-	shortDays=zo|ma|di|wo|do|vr|za	shortMonths=jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.	utc=UTC|gecoördineerde wereldtijd
nl-AW	nl	AWG=Afl.
nl-BE	nl	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/MM/y
nl-BQ	nl	USD=$
nl-CW	nl	ANG=NAf.
nl-Latn-NL	nl
nl-NL	nl
nl-SR	nl	SRD=$
nl-SX	nl-CW
nmg		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=sɔ́ndɔ|mɔ́ndɔ|sɔ́ndɔ mafú mába|sɔ́ndɔ mafú málal|sɔ́ndɔ mafú mána|mabágá má sukul|sásadi	eras=BL|PB	halves=maná|kugú	months=ngwɛn matáhra|ngwɛn ńmba|ngwɛn ńlal|ngwɛn ńna|ngwɛn ńtan|ngwɛn ńtuó|ngwɛn hɛmbuɛrí|ngwɛn lɔmbi|ngwɛn rɛbvuâ|ngwɛn wum|ngwɛn wum navǔr|krísimin	separators=0, , -	shortDays=sɔ́n|mɔ́n|smb|sml|smn|mbs|sas	shortMonths=ng1|ng2|ng3|ng4|ng5|ng6|ng7|ng8|ng9|ng10|ng11|kris
nmg-CM	nmg
nmg-Latn-CM	nmg
nn		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NOK=kr	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XAF=XAF	XCD=XCD	XPF=XPF	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1} {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	dates=EEEE d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y	days=søndag|måndag|tysdag|onsdag|torsdag|fredag|laurdag	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwich middeltid	halves=formiddag|ettermiddag	months=januar|februar|mars|april|mai|juni|juli|august|september|oktober|november|desember	percent=#,##0 %	separators=0, , −	shortDays=sø.|må.|ty.|on.|to.|fr.|la.	shortMonths=jan.|feb.|mars|apr.|mai|juni|juli|aug.|sep.|okt.|nov.|des.	signs=−|%|‰|E|∞|NaN	times='kl'. HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|koordinert universaltid
nn-Latn-NO	nn
nn-NO	nn
nnh		dateTimes={1},{0}|{1}, {0}|{1} {0}|{1} {0}	dates=EEEE , 'lyɛ'̌ʼ d 'na' MMMM, y|'lyɛ'̌ʼ d 'na' MMMM, y|d MMM, y|dd/MM/yy	days=lyɛʼɛ́ sẅíŋtè|mvfò lyɛ̌ʼ|mbɔ́ɔntè mvfò lyɛ̌ʼ|tsètsɛ̀ɛ lyɛ̌ʼ|mbɔ́ɔntè tsetsɛ̀ɛ lyɛ̌ʼ|mvfò màga lyɛ̌ʼ|màga lyɛ̌ʼ	eras=m.z.Y.|m.g.n.Y.	halves=mbaʼámbaʼ|ncwònzém	months=saŋ tsetsɛ̀ɛ lùm|saŋ kàg ngwóŋ|saŋ lepyè shúm|saŋ cÿó|saŋ tsɛ̀ɛ cÿó|saŋ njÿoláʼ|saŋ tyɛ̀b tyɛ̀b mbʉ̀ŋ|saŋ mbʉ̀ŋ|saŋ ngwɔ̀ʼ mbÿɛ|saŋ tàŋa tsetsáʼ|saŋ mejwoŋó|saŋ lùm	separators=0,.,.-	shortDays=lyɛʼɛ́ sẅíŋtè|mvfò lyɛ̌ʼ|mbɔ́ɔntè mvfò lyɛ̌ʼ|tsètsɛ̀ɛ lyɛ̌ʼ|mbɔ́ɔntè tsetsɛ̀ɛ lyɛ̌ʼ|mvfò màga lyɛ̌ʼ|màga lyɛ̌ʼ	shortMonths=saŋ tsetsɛ̀ɛ lùm|saŋ kàg ngwóŋ|saŋ lepyè shúm|saŋ cÿó|saŋ tsɛ̀ɛ cÿó|saŋ njÿoláʼ|saŋ tyɛ̀b tyɛ̀b mbʉ̀ŋ|saŋ mbʉ̀ŋ|saŋ ngwɔ̀ʼ mbÿɛ|saŋ tàŋa tsetsáʼ|saŋ mejwoŋó|saŋ lùm
nnh-CM	nnh
nnh-Latn-CM	nnh
no		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NOK=kr	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XAF=XAF	XCD=XCD	XPF=XPF	XXX=XXX	dateTimes={1} 'kl'. {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	dates=EEEE d. MMMM y|d. MMMM y|d. MMM y|dd.MM.y	days=søndag|mandag|tirsdag|onsdag|torsdag|fredag|lørdag	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwich middeltid	halves=a.m.|p.m.	loneShortMonths=jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des	months=januar|februar|mars|april|mai|juni|juli|august|september|oktober|november|desember	percent=#,##0 %	separators=0, , −	shortDays=søn.|man.|tir.|ons.|tor.|fre.|lør.	shortMonths=jan.|feb.|mar.|apr.|mai|jun.|jul.|aug.|sep.|okt.|nov.|des.	signs=−|%|‰|E|∞|NaN	utc=UTC|koordinert universaltid
no-Latn-NO	no
no-NO	no
no-NO-NY	no	GBP=GBP	currency=#,##0.00 ¤	dateTimes={1} {0}|{1} 'kl'. {0}|{1}, {0}|{1}, {0}	days=søndag|måndag|tysdag|onsdag|torsdag|fredag|laurdag	halves=formiddag|ettermiddag	loneShortMonths=	shortDays=sø.|må.|ty.|on.|to.|fr.|la.	shortMonths=jan.|feb.|mars|apr.|mai|juni|juli|aug.|sep.|okt.|nov.|des.	times='kl'. HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
nus		GBP=GB£	SSP=£	currency=¤#,##0.00	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/MM/y	days=Cäŋ kuɔth|Jiec la̱t|Rɛw lätni|Diɔ̱k lätni|Ŋuaan lätni|Dhieec lätni|Bäkɛl lätni	eras=AY|ƐY	halves=RW|TŊ	months=Tiop thar pɛt|Pɛt|Duɔ̱ɔ̱ŋ|Guak|Duät|Kornyoot|Pay yie̱tni|Tho̱o̱r|Tɛɛr|Laath|Kur|Tio̱p in di̱i̱t	shortDays=Cäŋ|Jiec|Rɛw|Diɔ̱k|Ŋuaan|Dhieec|Bäkɛl	shortMonths=Tiop|Pɛt|Duɔ̱ɔ̱|Guak|Duä|Kor|Pay|Thoo|Tɛɛ|Laa|Kur|Tid	times=zzzz h:mm:ss a|z h:mm:ss a|h:mm:ss a|h:mm a
nus-Latn-SS	nus
nus-SS	nus
nyn		UGX=USh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sande|Orwokubanza|Orwakabiri|Orwakashatu|Orwakana|Orwakataano|Orwamukaaga	eras=BC|AD	months=Okwokubanza|Okwakabiri|Okwakashatu|Okwakana|Okwakataana|Okwamukaaga|Okwamushanju|Okwamunaana|Okwamwenda|Okwaikumi|Okwaikumi na kumwe|Okwaikumi na ibiri	shortDays=SAN|ORK|OKB|OKS|OKN|OKT|OMK	shortMonths=KBZ|KBR|KST|KKN|KTN|KMK|KMS|KMN|KMW|KKM|KNK|KNB
nyn-Latn-UG	nyn
nyn-UG	nyn
om		ETB=Br	currency=¤#,##0.00	dates=EEEE, MMMM d, y|dd MMMM y|dd-MMM-y|dd/MM/yy	days=Dilbata|Wiixata|Qibxata|Roobii|Kamiisa|Jimaata|Sanbata	halves=WD|WB	months=Amajjii|Guraandhala|Bitooteessa|Elba|Caamsa|Waxabajjii|Adooleessa|Hagayya|Fuulbana|Onkololeessa|Sadaasa|Muddee	shortDays=Dil|Wix|Qib|Rob|Kam|Jim|San	shortMonths=Ama|Gur|Bit|Elb|Cam|Wax|Ado|Hag|Ful|Onk|Sad|Mud	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
om-ET	om
om-KE	om	KES=Ksh	eras=KD|CE	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
om-Latn-ET	om
or		JPY=¥	PHP=PHP	USD=$	currency=¤#,##0.00	dateTimes={0} ଠାରେ {1}|{0} ଠାରେ {1}|{1}, {0}|{1}, {0}	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=ରବିବାର|ସୋମବାର|ମଙ୍ଗଳବାର|ବୁଧବାର|ଗୁରୁବାର|ଶୁକ୍ରବାର|ଶନିବାର	eras=BC|AD	gmt=GMT|ଗ୍ରୀନୱିଚ୍ ମିନ୍ ସମୟ	months=ଜାନୁଆରୀ|ଫେବୃଆରୀ|ମାର୍ଚ୍ଚ|ଅପ୍ରେଲ|ମଇ|ଜୁନ|ଜୁଲାଇ|ଅଗଷ୍ଟ|ସେପ୍ଟେମ୍ବର|ଅକ୍ଟୋବର|ନଭେମ୍ବର|ଡିସେମ୍ବର	shortDays=ରବି|ସୋମ|ମଙ୍ଗଳ|ବୁଧ|ଗୁରୁ|ଶୁକ୍ର|ଶନି	shortMonths=ଜାନୁଆରୀ|ଫେବୃଆରୀ|ମାର୍ଚ୍ଚ|ଅପ୍ରେଲ|ମଇ|ଜୁନ|ଜୁଲାଇ|ଅଗଷ୍ଟ|ସେପ୍ଟେମ୍ବର|ଅକ୍ଟୋବର|ନଭେମ୍ବର|ଡିସେମ୍ବର	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|ସମନ୍ୱିତ ସାର୍ବଜନୀନ ସମୟ
or-IN	or
or-Orya-IN	or
os		GEL=₾	USD=$	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM, y 'аз'|d MMMM, y 'аз'|dd MMM y 'аз'|dd.MM.yy	days=хуыцаубон|къуырисӕр|дыццӕг|ӕртыццӕг|цыппӕрӕм|майрӕмбон|сабат	eras=н.д.а.|н.д.	gmt=GMT|Гринвичы рӕстӕмбис рӕстӕг	halves=ӕмбисбоны размӕ|ӕмбисбоны фӕстӕ	loneMonths=Январь|Февраль|Мартъи|Апрель|Май|Июнь|Июль|Август|Сентябрь|Октябрь|Ноябрь|Декабрь	loneShortMonths=Янв.|Февр.|Март.|Апр.|Май|Июнь|Июль|Авг.|Сент.|Окт.|Нояб.|Дек.	months=январы|февралы|мартъийы|апрелы|майы|июны|июлы|августы|сентябры|октябры|ноябры|декабры	separators=0, , -	shortDays=хцб|крс|дцг|ӕрт|цпр|мрб|сбт	shortMonths=янв.|фев.|мар.|апр.|майы|июны|июлы|авг.|сен.|окт.|ноя.|дек.	signs=-|%|‰|E|∞|НН
os-Cyrl-GE	os
os-GE	os
os-RU	os	GEL=GEL	RUB=₽
pa		PHP=PHP	THB=฿	XXX=XXX	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=ਐਤਵਾਰ|ਸੋਮਵਾਰ|ਮੰਗਲਵਾਰ|ਬੁੱਧਵਾਰ|ਵੀਰਵਾਰ|ਸ਼ੁੱਕਰਵਾਰ|ਸ਼ਨਿੱਚਰਵਾਰ	eras=ਈ. ਪੂ.|ਸੰਨ	gmt=GMT|ਗ੍ਰੀਨਵਿਚ ਮੀਨ ਵੇਲਾ	halves=ਪੂ.ਦੁ.|ਬਾ.ਦੁ.	months=ਜਨਵਰੀ|ਫ਼ਰਵਰੀ|ਮਾਰਚ|ਅਪ੍ਰੈਲ|ਮਈ|ਜੂਨ|ਜੁਲਾਈ|ਅਗਸਤ|ਸਤੰਬਰ|ਅਕਤੂਬਰ|ਨਵੰਬਰ|ਦਸੰਬਰ	shortDays=ਐਤ|ਸੋਮ|ਮੰਗਲ|ਬੁੱਧ|ਵੀਰ|ਸ਼ੁੱਕਰ|ਸ਼ਨਿੱਚਰ	shortMonths=ਜਨ|ਫ਼ਰ|ਮਾਰਚ|ਅਪ੍ਰੈ|ਮਈ|ਜੂਨ|ਜੁਲਾ|ਅਗ|ਸਤੰ|ਅਕਤੂ|ਨਵੰ|ਦਸੰ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|ਕੋਔਰਡੀਨੇਟੇਡ ਵਿਆਪਕ ਵੇਲਾ
pa-Arab		PKR=ر	dates=EEEE, dd MMMM y|d MMMM y|d MMM y|dd/MM/y	days=اتوار|پیر|منگل|بُدھ|جمعرات|جمعہ|ہفتہ	eras=ايساپورو|سں	months=جنوری|فروری|مارچ|اپریل|مئ|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر	separators=۰٫٬٫٬-	shortDays=اتوار|پیر|منگل|بُدھ|جمعرات|جمعہ|ہفتہ	shortMonths=جنوری|فروری|مارچ|اپریل|مئ|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر	signs=‎-‎|٪|؉|×۱۰^|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
pa-Arab-PK	pa-Arab
pa-Guru	pa
pa-Guru-IN	pa
pa-IN	pa
pa-PK	pa
pcm		CAD=KA$	NGN=₦	PHP=PHP	currency=¤#,##0.00	dateTimes={1} 'fọ' {0}|{1} 'fọ' {0}|{1} {0}|{1} {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sọ́ndè|Mọ́ndè|Tiúzdè|Wẹ́nẹ́zdè|Tọ́zdè|Fraídè|Sátọdè	eras=BK|KIY	gmt=GMT|Grínwích Mín Taim	halves=Fọ mọ́nin|Fọ ívnin	loneShortMonths=Jén|Fẹ́b|Mach|Épr|Mee|Jun|Jul|Ọ́gọ|Sẹp|Ọkt|Nọv|Dis	months=Jénúári|Fẹ́búári|Mach|Éprel|Mee|Jun|Julai|Ọgọst|Sẹptẹ́mba|Ọktóba|Nọvẹ́mba|Disẹ́mba	shortDays=Sọ́n|Mọ́n|Tiú|Wẹ́n|Tọ́z|Fraí|Sát	shortMonths=Jén|Fẹ́b|Mach|Épr|Mee|Jun|Jul|Ọgọ|Sẹp|Ọkt|Nọv|Dis	times=HH:mm:ss zzzz|H:mm:ss z|HH:mm:ss|HH:mm	utc=UTC|Arénjmẹnt ọf Di Hól Wọld Taim
pcm-Latn-NG	pcm
pcm-NG	pcm
pl		AUD=AUD	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	PLN=zł	TWD=TWD	USD=USD	VND=VND	currency=#,##0.00 ¤	dateTimes={1} {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd.MM.y	days=niedziela|poniedziałek|wtorek|środa|czwartek|piątek|sobota	eras=p.n.e.|n.e.	gmt=GMT|czas uniwersalny	loneMonths=styczeń|luty|marzec|kwiecień|maj|czerwiec|lipiec|sierpień|wrzesień|październik|listopad|grudzień	months=stycznia|lutego|marca|kwietnia|maja|czerwca|lipca|sierpnia|września|października|listopada|grudnia	separators=0, , -	shortDays=niedz.|pon.|wt.|śr.|czw.|pt.|sob.	shortMonths=sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paź|lis|gru	utc=UTC|uniwersalny czas koordynowany
pl-Latn-PL	pl
pl-PL	pl
ps		AFN=؋	USD=$	currency=#,##0.00 ¤	dates=EEEE د y د MMMM d|د y د MMMM d|y MMM d|y/M/d	days=يونۍ|دونۍ|درېنۍ|څلرنۍ|پينځنۍ|جمعه|اونۍ	eras=له میلاد وړاندې|م.	gmt=GMT|ګرينويچ معياري وخت	halves=غ.م.|غ.و.	loneMonths=جنوري|فېبروري|مارچ|اپریل|مۍ|جون|جولای|اګست|سپتمبر|اکتوبر|نومبر|دسمبر	loneShortMonths=جنوري|فبروري|مارچ|اپریل|مۍ|جون|جولای|اګست|سپتمبر|اکتوبر|نومبر|دسمبر	months=جنوري|فبروري|مارچ|اپریل|مۍ|جون|جولای|اګست|سېپتمبر|اکتوبر|نومبر|دسمبر	separators=۰٫٬٫٬-	shortDays=يونۍ|دونۍ|درېنۍ|څلرنۍ|پينځنۍ|جمعه|اونۍ	shortMonths=جنوري|فبروري|مارچ|اپریل|مۍ|جون|جولای|اګست|سېپتمبر|اکتوبر|نومبر|دسمبر	signs=‎-‎|٪|؉|×۱۰^|∞|NaN	times=H:mm:ss (zzzz)|H:mm:ss (z)|H:mm:ss|H:mm	utc=UTC|همغږى نړیوال وخت
ps-AF	ps
ps-Arab-AF	ps
ps-PK	ps	PKR=Rs	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
pt		AUD=AU$	PHP=PHP	PTE=Esc.	THB=฿	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/y	days=domingo|segunda-feira|terça-feira|quarta-feira|quinta-feira|sexta-feira|sábado	eras=a.C.|d.C.	gmt=GMT|Horário do Meridiano de Greenwich	months=janeiro|fevereiro|março|abril|maio|junho|julho|agosto|setembro|outubro|novembro|dezembro	separators=0,.,.-	shortDays=dom.|seg.|ter.|qua.|qui.|sex.|sáb.	shortMonths=jan.|fev.|mar.|abr.|mai.|jun.|jul.|ago.|set.|out.|nov.|dez.	utc=UTC|Horário Universal Coordenado
pt-AO	pt	AOA=Kz	PTE=​	currency=#,##0.00 ¤	dateTimes={1} 'às' {0}|{1} 'às' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|dd/MM/y|dd/MM/yy	gmt=GMT|Hora de Greenwich	halves=da manhã|da tarde	separators=0, , -	shortDays=domingo|segunda|terça|quarta|quinta|sexta|sábado	utc=UTC|Hora Coordenada Universal
pt-BR	pt
pt-CH	pt-AO	AOA=AOA
pt-CV	pt-CH	CVE=​	PTE=PTE
pt-GQ	pt-CH
pt-GW	pt-CH
pt-LU	pt-CH	LUF=F
pt-Latn-BR	pt
pt-MO	pt-CH	MOP=MOP$	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
pt-MZ	pt-CH	MZN=MTn
pt-PT	pt-CH
pt-ST	pt-CH	STN=Db
pt-TL	pt-CH
qu		BBD=BBG	BMD=DBM	BZD=DBZ	CAD=$CA	PEN=S/	PHP=PHP	USD=$US	dateTimes={1} {0}|{0} {1}|{1} {0}|{1} {0}	dates=EEEE, d MMMM, y|d MMMM y|d MMM y|dd/MM/y	days=Domingo|Lunes|Martes|Miércoles|Jueves|Viernes|Sábado	eras=BCE|d.C.	gmt=GMT|Hora del Meridiano de Greenwich	halves=a.m.|p.m.	months=Enero|Febrero|Marzo|Abril|Mayo|Junio|Julio|Agosto|Setiembre|Octubre|Noviembre|Diciembre	percent=#,##0 %	shortDays=Dom|Lun|Mar|Mié|Jue|Vie|Sab	shortMonths=Ene|Feb|Mar|Abr|May|Jun|Jul|Ago|Set|Oct|Nov|Dic	utc=UTC|Tiqsimuyuntin Tupachisqa Hora
qu-BO	qu	BOB=Bs	PEN=PEN	separators=0,.,.-
qu-EC	qu	PEN=PEN	USD=$
qu-Latn-PE	qu
qu-PE	qu
rm		USD=$	currency=#,##0.00 ¤	dates=EEEE, 'ils' d MMMM y|d MMMM y|dd-MM-y|dd-MM-yy	days=dumengia|glindesdi|mardi|mesemna|gievgia|venderdi|sonda	eras=av. Cr.|s. Cr.	gmt=GMT|Temp Greenwich	loneMonths=schaner|favrer|mars|avrigl|matg|zercladur|fanadur|avust|settember|october|november|december	months=da schaner|da favrer|da mars|d’avrigl|da matg|da zercladur|da fanadur|d’avust|da settember|d’october|da november|da december	percent=#,##0 %	separators=0.’.’−	shortDays=du|gli|ma|me|gie|ve|so	shortMonths=schan.|favr.|mars|avr.|matg|zercl.|fan.|avust|sett.|oct.|nov.|dec.	signs=−|%|‰|E|∞|NaN	utc=UTC|Temp universal coordinà
rm-CH	rm
rm-Latn-CH	rm
rn		BIF=FBu	currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=Ku w’indwi|Ku wa mbere|Ku wa kabiri|Ku wa gatatu|Ku wa kane|Ku wa gatanu|Ku wa gatandatu	eras=Mb.Y.|Ny.Y	halves=Z.MU.|Z.MW.	months=Nzero|Ruhuhuma|Ntwarante|Ndamukiza|Rusama|Ruheshi|Mukakaro|Nyandagaro|Nyakanga|Gitugutu|Munyonyo|Kigarama	percent=#,##0 %	separators=0,.,.-	shortDays=cu.|mbe.|kab.|gtu.|kan.|gnu.|gnd.	shortMonths=Mut.|Gas.|Wer.|Mat.|Gic.|Kam.|Nya.|Kan.|Nze.|Ukw.|Ugu.|Uku.
rn-BI	rn
rn-Latn-BI	rn
ro		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	EUR=EUR	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XCD=XCD	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd.MM.y	days=duminică|luni|marți|miercuri|joi|vineri|sâmbătă	eras=î.Hr.|d.Hr.	gmt=GMT|Ora de Greenwhich	halves=a.m.|p.m.	months=ianuarie|februarie|martie|aprilie|mai|iunie|iulie|august|septembrie|octombrie|noiembrie|decembrie	percent=#,##0 %	separators=0,.,.-	shortDays=dum.|lun.|mar.|mie.|joi|vin.|sâm.	shortMonths=ian.|feb.|mar.|apr.|mai|iun.|iul.|aug.|sept.|oct.|nov.|dec.	utc=UTC|Timpul universal coordonat
ro-Latn-RO	ro	ROL=LEI
ro-MD	ro	MDL=L	shortDays=Dum|Lun|Mar|Mie|Joi|Vin|Sâm
ro-RO	ro	ROL=LEI
rof		TZS=TSh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Ijumapili|Ijumatatu|Ijumanne|Ijumatano|Alhamisi|Ijumaa|Ijumamosi	eras=KM|BM	halves=kang’ama|kingoto	months=Mweri wa kwanza|Mweri wa kaili|Mweri wa katatu|Mweri wa kaana|Mweri wa tanu|Mweri wa sita|Mweri wa saba|Mweri wa nane|Mweri wa tisa|Mweri wa ikumi|Mweri wa ikumi na moja|Mweri wa ikumi na mbili	shortDays=Ijp|Ijt|Ijn|Ijtn|Alh|Iju|Ijm	shortMonths=M1|M2|M3|M4|M5|M6|M7|M8|M9|M10|M11|M12
rof-Latn-TZ	rof
rof-TZ	rof
ru		JPY=¥	PHP=PHP	RUB=₽	RUR=р.	THB=฿	TMT=ТМТ	UAH=₴	USD=$	XXX=XXXX	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y 'г'.|d MMMM y 'г'.|d MMM y 'г'.|dd.MM.y	days=воскресенье|понедельник|вторник|среда|четверг|пятница|суббота	eras=до н. э.|н. э.	gmt=GMT|Среднее время по Гринвичу	loneMonths=январь|февраль|март|апрель|май|июнь|июль|август|сентябрь|октябрь|ноябрь|декабрь	loneShortMonths=янв.|февр.|март|апр.|май|июнь|июль|авг.|сент.|окт.|нояб.|дек.	months=января|февраля|марта|апреля|мая|июня|июля|августа|сентября|октября|ноября|декабря	percent=#,##0 %	separators=0, , -	shortDays=вс|пн|вт|ср|чт|пт|сб	shortMonths=янв.|февр.|мар.|апр.|мая|июн.|июл.|авг.|сент.|окт.|нояб.|дек.	signs=-|%|‰|E|∞|не число	utc=UTC|Всемирное координированное время
ru-BY	ru	BYN=Br	RUR=RUR
ru-Cyrl-RU	ru
ru-KG	ru	KGS=сом
ru-KZ	ru	KZT=₸
ru-MD	ru	MDL=L
ru-RU	ru
ru-UA	ru
rw		RWF=RF	days=Ku cyumweru|Kuwa mbere|Kuwa kabiri|Kuwa gatatu|Kuwa kane|Kuwa gatanu|Kuwa gatandatu	months=Mutarama|Gashyantare|Werurwe|Mata|Gicuransi|Kamena|Nyakanga|Kanama|Nzeli|Ukwakira|Ugushyingo|Ukuboza	separators=0,.,.-	shortDays=cyu.|mbe.|kab.|gtu.|kan.|gnu.|gnd.	shortMonths=mut.|gas.|wer.|mat.|gic.|kam.|nya.|kan.|nze.|ukw.|ugu.|uku.
rw-Latn-RW	rw
rw-RW	rw
rwk		TZS=TSh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapilyi|Jumatatuu|Jumanne|Jumatanu|Alhamisi|Ijumaa|Jumamosi	eras=KK|BK	halves=utuko|kyiukonyi	months=Januari|Februari|Machi|Aprilyi|Mei|Junyi|Julyai|Agusti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jpi|Jtt|Jnn|Jtn|Alh|Iju|Jmo	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
rwk-Latn-TZ	rwk
rwk-TZ	rwk
sa		dateTimes={1} तदा {0}|{1} तदा {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=रविवासरः|सोमवासरः|मंगलवासरः|बुधवासरः|गुरुवासर:|शुक्रवासरः|शनिवासरः	gmt=GMT|ग्रीनविच मीन समयः	halves=पूर्वाह्न|अपराह्न	months=जनवरीमासः|फरवरीमासः|मार्चमासः|अप्रैलमासः|मईमासः|जूनमासः|जुलाईमासः|अगस्तमासः|सितंबरमासः|अक्तूबरमासः|नवंबरमासः|दिसंबरमासः	separators=०.,.,-	shortDays=रवि|सोम|मंगल|बुध|गुरु|शुक्र|शनि	shortMonths=जनवरी:|फरवरी:|मार्च:|अप्रैल:|मई|जून:|जुलाई:|अगस्त:|सितंबर:|अक्तूबर:|नवंबर:|दिसंबर:	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|समन्वितः वैश्विक समय:
sa-Deva-IN	sa
sa-IN	sa
sah		RUB=₽	currency=#,##0.00 ¤	dates=y 'сыл' MMMM d 'күнэ', EEEE|y, MMMM d|y, MMM d|yy/M/d	days=баскыһыанньа|бэнидиэнньик|оптуорунньук|сэрэдэ|чэппиэр|Бээтиҥсэ|субуота	eras=б. э. и.|б. э	halves=ЭИ|ЭК	loneMonths=тохсунньу|олунньу|кулун тутар|муус устар|ыам ыйа|бэс ыйа|от ыйа|атырдьых ыйа|балаҕан ыйа|алтынньы|сэтинньи|ахсынньы	months=Тохсунньу|Олунньу|Кулун тутар|Муус устар|Ыам ыйын|Бэс ыйын|От ыйын|Атырдьых ыйын|Балаҕан ыйын|Алтынньы|Сэтинньи|ахсынньы	separators=0, , -	shortDays=бс|бн|оп|сэ|чп|бэ|сб	shortMonths=Тохс|Олун|Клн|Мсу|Ыам|Бэс|Отй|Атр|Блҕ|Алт|Сэт|Ахс	signs=-|%|‰|E|∞|чыыһыла буотах
sah-Cyrl-RU	sah
sah-RU	sah
saq		KES=Ksh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Mderot ee are|Mderot ee kuni|Mderot ee ong’wan|Mderot ee inet|Mderot ee ile|Mderot ee sapa|Mderot ee kwe	eras=KK|BK	halves=Tesiran|Teipa	months=Lapa le obo|Lapa le waare|Lapa le okuni|Lapa le ong’wan|Lapa le imet|Lapa le ile|Lapa le sapa|Lapa le isiet|Lapa le saal|Lapa le tomon|Lapa le tomon obo|Lapa le tomon waare	shortDays=Are|Kun|Ong|Ine|Ile|Sap|Kwe	shortMonths=Obo|Waa|Oku|Ong|Ime|Ile|Sap|Isi|Saa|Tom|Tob|Tow
saq-KE	saq
saq-Latn-KE	saq
sat		dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=ᱥᱤᱸᱜᱮ|ᱚᱛᱮ|ᱵᱟᱞᱮ|ᱥᱟᱹᱜᱩᱱ|ᱥᱟᱹᱨᱫᱤ|ᱡᱟᱹᱨᱩᱢ|ᱧᱩᱦᱩᱢ	eras=ᱥᱮᱨᱢᱟ ᱞᱟᱦᱟ|ᱤᱥᱣᱤ	gmt=GMT|ᱜᱨᱤᱱᱣᱤᱪ ᱢᱤᱱ ᱚᱠᱛᱚ	halves=ᱥᱮᱛᱟᱜ|ᱧᱤᱫᱟᱹ	months=ᱡᱟᱱᱣᱟᱨᱤ|ᱯᱷᱟᱨᱣᱟᱨᱤ|ᱢᱟᱨᱪ|ᱟᱯᱨᱮᱞ|ᱢᱮ|ᱡᱩᱱ|ᱡᱩᱞᱟᱭ|ᱟᱜᱟᱥᱛ|ᱥᱮᱯᱴᱮᱢᱵᱟᱨ|ᱚᱠᱴᱚᱵᱟᱨ|ᱱᱟᱣᱟᱢᱵᱟᱨ|ᱫᱤᱥᱟᱢᱵᱟᱨ	separators=᱐.,.,-	shortDays=ᱥᱤᱸ|ᱚᱛ|ᱵᱟ|ᱥᱟᱹ|ᱥᱟᱹᱨ|ᱡᱟᱹ|ᱧᱩ	shortMonths=ᱡᱟᱱ|ᱯᱷᱟ|ᱢᱟᱨ|ᱟᱯᱨ|ᱢᱮ|ᱡᱩᱱ|ᱡᱩᱞ|ᱟᱜᱟ|ᱥᱮᱯ|ᱚᱠᱴ|ᱱᱟᱣ|ᱫᱤᱥ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|ᱠᱚᱨᱰᱤᱱᱮᱴᱮᱰ ᱭᱩᱱᱤᱣᱟᱨᱥᱟᱞ ᱚᱠᱛᱚ
sat-IN	sat
sat-Olck	sat
sat-Olck-IN	sat
sbp		TZS=TSh	currency=#,##0.00¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Mulungu|Jumatatu|Jumanne|Jumatano|Alahamisi|Ijumaa|Jumamosi	eras=AK|PK	halves=Lwamilawu|Pashamihe	months=Mupalangulwa|Mwitope|Mushende|Munyi|Mushende Magali|Mujimbi|Mushipepo|Mupuguto|Munyense|Mokhu|Musongandembwe|Muhaano	shortDays=Mul|Jtt|Jnn|Jtn|Alh|Iju|Jmo	shortMonths=Mup|Mwi|Msh|Mun|Mag|Muj|Msp|Mpg|Mye|Mok|Mus|Muh
sbp-Latn-TZ	sbp
sbp-TZ	sbp
sd		PHP=PHP	PKR=Rs	currency=#,##0.00 ¤	days=آچر|سومر|اڱارو|اربع|خميس|جمعو|ڇنڇر	eras=BC|CD	gmt=GMT|گرين وچ مين ٽائيم	halves=صبح، منجهند|منجهند، شام	months=جنوري|فيبروري|مارچ|اپريل|مئي|جون|جولاءِ|آگسٽ|سيپٽمبر|آڪٽوبر|نومبر|ڊسمبر	separators=٠٫٬٫٬-	shortDays=آچر|سومر|اڱارو|اربع|خميس|جمعو|ڇنڇر	shortMonths=جنوري|فيبروري|مارچ|اپريل|مئي|جون|جولاءِ|آگسٽ|سيپٽمبر|آڪٽوبر|نومبر|ڊسمبر	signs=؜-|٪؜|؉|اس|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=م ع و|گڏيل دنياوي وقت
sd-Arab	sd
sd-Arab-PK	sd
sd-Deva		JPY=¥	USD=$	dateTimes={1} 'at' {0}|{1} {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=आर्तवार|सूमर|मंगलु|बुधर|विस्पत|जुमओ|छंछर	eras=बीसी|एडी	gmt=GMT|ग्रीन विचु मीन टाइमु	halves=मंझंदि का पहिंरो|मंझंदि को पोए	loneShortMonths=जन|फर|मार्च|अप्रै|मई|जून|जुला|अग|सितं|अक्टू|नवं|दिसं	months=जनवरी|फरवरी|मार्चु|अप्रैल|मई|जून|जुलाई|अगस्त|सितंबर|अक्टूबर|नवंबर|दिसंबर	shortDays=आर्त|सू|मंग|बुध|विस|जुम|छंछ	shortMonths=जन|फर|मार्च|अप्रै|मई|जून|जु|अग|सितं|अक्टू|नवं|दिसं	times=a h:mm:ss zzzz|a h:mm:ss z|a h:mm:ss|a h:mm	utc=UTC|आस्थानी चालू टाइमु
sd-Deva-IN	sd-Deva
sd-IN	sd
sd-PK	sd
se		DKK=Dkr	NOK=kr	SEK=Skr	THB=฿	currency=#,##0.00 ¤	days=sotnabeaivi|vuossárga|maŋŋebárga|gaskavahkku|duorasdat|bearjadat|lávvardat	eras=o.Kr.|m.Kr.	gmt=GMT|Greenwich gaskka áigi	halves=iđitbeaivet|eahketbeaivet	months=ođđajagemánnu|guovvamánnu|njukčamánnu|cuoŋománnu|miessemánnu|geassemánnu|suoidnemánnu|borgemánnu|čakčamánnu|golggotmánnu|skábmamánnu|juovlamánnu	percent=#,##0 %	separators=0, , −	shortDays=sotn|vuos|maŋ|gask|duor|bear|láv	shortMonths=ođđj|guov|njuk|cuo|mies|geas|suoi|borg|čakč|golg|skáb|juov	signs=−|%|‰|·10^|∞|NaN
se-FI	se	dates=EEEE d MMMM y|d MMMM y|d MMM y|dd.MM.y	days=sotnabeaivi|mánnodat|disdat|gaskavahkku|duorastat|bearjadat|lávvordat	eras=oKr.|mKr.	gmt=GMT|Greenwicha áigi	halves=ib|eb	shortDays=so|má|di|ga|du|be|lá	shortMonths=ođđj|guov|njuk|cuoŋ|mies|geas|suoi|borg|čakč|golg|skáb|juov	utc=UTC|koordinerejuvvon oktasaš áigi
se-Latn-NO	se
se-NO	se
se-SE	se	NOK=Nkr	SEK=kr
seh		MZN=MTn	currency=#,##0.00¤	dates=EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|d/M/y	days=Dimingu|Chiposi|Chipiri|Chitatu|Chinai|Chishanu|Sabudu	eras=AC|AD	months=Janeiro|Fevreiro|Marco|Abril|Maio|Junho|Julho|Augusto|Setembro|Otubro|Novembro|Decembro	separators=0,.,.-	shortDays=Dim|Pos|Pir|Tat|Nai|Sha|Sab	shortMonths=Jan|Fev|Mar|Abr|Mai|Jun|Jul|Aug|Set|Otu|Nov|Dec
seh-Latn-MZ	seh
seh-MZ	seh
ses		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=Alhadi|Atinni|Atalaata|Alarba|Alhamiisa|Alzuma|Asibti	eras=IJ|IZ	halves=Adduha|Aluula	months=Žanwiye|Feewiriye|Marsi|Awiril|Me|Žuweŋ|Žuyye|Ut|Sektanbur|Oktoobur|Noowanbur|Deesanbur	separators=0. . -	shortDays=Alh|Ati|Ata|Ala|Alm|Alz|Asi	shortMonths=Žan|Fee|Mar|Awi|Me|Žuw|Žuy|Ut|Sek|Okt|Noo|Dee
ses-Latn-ML	ses
ses-ML	ses
sg		currency=¤#,##0.00;¤-#,##0.00	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=Bikua-ôko|Bïkua-ûse|Bïkua-ptâ|Bïkua-usïö|Bïkua-okü|Lâpôsö|Lâyenga	eras=KnK|NpK	halves=ND|LK	months=Nyenye|Fulundïgi|Mbängü|Ngubùe|Bêläwü|Föndo|Lengua|Kükürü|Mvuka|Ngberere|Nabändüru|Kakauka	separators=0,.,.-	shortDays=Bk1|Bk2|Bk3|Bk4|Bk5|Lâp|Lây	shortMonths=Nye|Ful|Mbä|Ngu|Bêl|Fön|Len|Kük|Mvu|Ngb|Nab|Kak
sg-CF	sg
sg-Latn-CF	sg
shi		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=ⴰⵙⴰⵎⴰⵙ|ⴰⵢⵏⴰⵙ|ⴰⵙⵉⵏⴰⵙ|ⴰⴽⵕⴰⵙ|ⴰⴽⵡⴰⵙ|ⵙⵉⵎⵡⴰⵙ|ⴰⵙⵉⴹⵢⴰⵙ	eras=ⴷⴰⵄ|ⴷⴼⵄ	halves=ⵜⵉⴼⴰⵡⵜ|ⵜⴰⴷⴳⴳⵯⴰⵜ	months=ⵉⵏⵏⴰⵢⵔ|ⴱⵕⴰⵢⵕ|ⵎⴰⵕⵚ|ⵉⴱⵔⵉⵔ|ⵎⴰⵢⵢⵓ|ⵢⵓⵏⵢⵓ|ⵢⵓⵍⵢⵓⵣ|ⵖⵓⵛⵜ|ⵛⵓⵜⴰⵏⴱⵉⵔ|ⴽⵜⵓⴱⵔ|ⵏⵓⵡⴰⵏⴱⵉⵔ|ⴷⵓⵊⴰⵏⴱⵉⵔ	separators=0, , -	shortDays=ⴰⵙⴰ|ⴰⵢⵏ|ⴰⵙⵉ|ⴰⴽⵕ|ⴰⴽⵡ|ⴰⵙⵉⵎ|ⴰⵙⵉⴹ	shortMonths=ⵉⵏⵏ|ⴱⵕⴰ|ⵎⴰⵕ|ⵉⴱⵔ|ⵎⴰⵢ|ⵢⵓⵏ|ⵢⵓⵍ|ⵖⵓⵛ|ⵛⵓⵜ|ⴽⵜⵓ|ⵏⵓⵡ|ⴷⵓⵊ
shi-Latn	shi	days=asamas|aynas|asinas|akṛas|akwas|asimwas|asiḍyas	eras=daɛ|dfɛ	halves=tifawt|tadggʷat	months=innayr|bṛayṛ|maṛṣ|ibrir|mayyu|yunyu|yulyuz|ɣuct|cutanbir|ktubr|nuwanbir|dujanbir	shortDays=asa|ayn|asi|akṛ|akw|asim|asiḍ	shortMonths=inn|bṛa|maṛ|ibr|may|yun|yul|ɣuc|cut|ktu|nuw|duj
shi-Latn-MA	shi-Latn
shi-MA	shi
shi-Tfng	shi
shi-Tfng-MA	shi
si		LKR=රු.	PHP=PHP	THB=฿	XOF=සිෆ්එ	currency=¤#,##0.00	days=ඉරිදා|සඳුදා|අඟහරුවාදා|බදාදා|බ්‍රහස්පතින්දා|සිකුරාදා|සෙනසුරාදා	eras=ක්‍රි.පූ.|ක්‍රි.ව.	gmt=GMT|ග්‍රිනිච් මධ්‍යම වේලාව	halves=පෙ.ව.|ප.ව.	loneShortMonths=ජන|පෙබ|මාර්|අප්‍රේල්|මැයි|ජූනි|ජූලි|අගෝ|සැප්|ඔක්|නොවැ|දෙසැ	months=ජනවාරි|පෙබරවාරි|මාර්තු|අප්‍රේල්|මැයි|ජූනි|ජූලි|අගෝස්තු|සැප්තැම්බර්|ඔක්තෝබර්|නොවැම්බර්|දෙසැම්බර්	shortDays=ඉරිදා|සඳුදා|අඟහ|බදාදා|බ්‍රහස්|සිකු|සෙන	shortMonths=ජන|පෙබ|මාර්තු|අප්‍රේල්|මැයි|ජූනි|ජූලි|අගෝ|සැප්|ඔක්|නොවැ|දෙසැ	times=HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm	utc=UTC|සමකක්ෂ සාර්ව වේලාව
si-LK	si
si-Sinh-LK	si
sk		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=NIS	INR=INR	JPY=JPY	KRW=KRW	NZD=NZD	PHP=PHP	TWD=TWD	USD=USD	VND=VND	XXX=XXX	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1} {0}	dates=EEEE d. MMMM y|d. MMMM y|d. M. y|d. M. y	days=nedeľa|pondelok|utorok|streda|štvrtok|piatok|sobota	eras=pred Kr.|po Kr.	gmt=GMT|greenwichský čas	loneMonths=január|február|marec|apríl|máj|jún|júl|august|september|október|november|december	months=januára|februára|marca|apríla|mája|júna|júla|augusta|septembra|októbra|novembra|decembra	percent=#,##0 %	separators=0, , -	shortDays=ne|po|ut|st|št|pi|so	shortMonths=jan|feb|mar|apr|máj|jún|júl|aug|sep|okt|nov|dec	signs=-|%|‰|e|∞|NaN	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|koordinovaný svetový čas
sk-Latn-SK	sk
sk-SK	sk
sl		AUD=AUD	BRL=BRL	CAD=CAD	GBP=GBP	JPY=¥	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	USD=$	XCD=XCD	currency=#,##0.00 ¤	dates=EEEE, dd. MMMM y|dd. MMMM y|d. MMM y|d. MM. yy	days=nedelja|ponedeljek|torek|sreda|četrtek|petek|sobota	eras=pr. Kr.|po Kr.	gmt=GMT|Greenwiški srednji čas	halves=dop.|pop.	months=januar|februar|marec|april|maj|junij|julij|avgust|september|oktober|november|december	percent=#,##0 %	separators=0,.,.−	shortDays=ned.|pon.|tor.|sre.|čet.|pet.|sob.	shortMonths=jan.|feb.|mar.|apr.|maj|jun.|jul.|avg.|sep.|okt.|nov.|dec.	signs=−|%|‰|e|∞|NaN	utc=UTC|univerzalni koordinirani čas
sl-Latn-SI	sl	SIT=tol
sl-SI	sl	SIT=tol
smn		currency=#,##0.00 ¤	dateTimes={1} 'tme' {0}|{1} 'tme' {0}|{1} 'tme' {0}|{1} {0}	dates=EEEE, MMMM d. y|MMMM d. y|MMM d. y|d.M.y	days=pasepeeivi|vuossaargâ|majebaargâ|koskoho|tuorâstuv|vástuppeeivi|lávurduv	eras=oKr.|mKr.	halves=ip.|ep.	months=uđđâivemáánu|kuovâmáánu|njuhčâmáánu|cuáŋuimáánu|vyesimáánu|kesimáánu|syeinimáánu|porgemáánu|čohčâmáánu|roovvâdmáánu|skammâmáánu|juovlâmáánu	percent=#,##0 %	separators=0, , -	shortDays=pas|vuo|maj|kos|tuo|vás|láv	shortMonths=uđiv|kuovâ|njuhčâ|cuáŋui|vyesi|kesi|syeini|porge|čohčâ|roovvâd|skammâ|juovlâ	signs=-|%|‰|E|∞|epiloho	times=H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm
smn-FI	smn
smn-Latn-FI	smn
sn		currency=¤#,##0.00	days=Svondo|Muvhuro|Chipiri|Chitatu|China|Chishanu|Mugovera	eras=BC|AD	months=Ndira|Kukadzi|Kurume|Kubvumbi|Chivabvu|Chikumi|Chikunguru|Nyamavhuvhu|Gunyana|Gumiguru|Mbudzi|Zvita	shortDays=Svo|Muv|Chp|Cht|Chn|Chs|Mug	shortMonths=Ndi|Kuk|Kur|Kub|Chv|Chk|Chg|Nya|Gun|Gum|Mbu|Zvi
sn-Latn-ZW	sn
sn-ZW	sn
so		BBD=DBB	SOS=S	currency=¤#,##0.00	dates=EEEE, MMMM dd, y|dd MMMM y|dd-MMM-y|dd/MM/yy	days=Axad|Isniin|Talaado|Arbaco|Khamiis|Jimco|Sabti	eras=CH|CD	gmt=GMT|Wakhtiga Giriinwij	halves=GH|GD	loneMonths=Jannaayo|Febraayo|Maarso|Abriil|May|Juun|Luuliyo|Ogost|Sebtembar|Oktoobar|Nofembar|Desembar	months=Bisha Koobaad|Bisha Labaad|Bisha Saddexaad|Bisha Afraad|Bisha Shanaad|Bisha Lixaad|Bisha Todobaad|Bisha Sideedaad|Bisha Sagaalaad|Bisha Tobnaad|Bisha Kow iyo Tobnaad|Bisha Laba iyo Tobnaad	shortDays=Axd|Isn|Tldo|Arbc|Khms|Jmc|Sbti	shortMonths=Jan|Feb|Mar|Abr|May|Jun|Lul|Ogs|Seb|Okt|Nof|Dis	signs=-|%|‰|E|∞|MaL	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=Waqtiga UTC|Waqtiga Isku-xiran ee Caalamka
so-DJ	so	DJF=Fdj
so-ET	so	ETB=Br
so-KE	so	KES=Ksh	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
so-Latn-SO	so
so-SO	so
sq		ALL=Lekë	BRL=BRL	PHP=PHP	THB=฿	currency=#,##0.00 ¤	dateTimes={1} 'në' {0}|{1} 'në' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d.M.yy	days=e diel|e hënë|e martë|e mërkurë|e enjte|e premte|e shtunë	eras=p.K.|mb.K.	gmt=GMT|Ora e Grinuiçit	halves=e paradites|e pasdites	months=janar|shkurt|mars|prill|maj|qershor|korrik|gusht|shtator|tetor|nëntor|dhjetor	separators=0, , -	shortDays=Die|Hën|Mar|Mër|Enj|Pre|Sht	shortMonths=jan|shk|mar|pri|maj|qer|korr|gush|sht|tet|nën|dhj	times=h:mm:ss a, zzzz|h:mm:ss a, z|h:mm:ss a|h:mm a	utc=UTC|Ora universale e koordinuar
sq-AL	sq
sq-Latn-AL	sq
sq-MK	sq	MKD=den	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
sq-XK	sq-MK	MKD=MKD
sr		AUD=AUD	BAM=КМ	JPY=¥	KRW=KRW	NZD=NZD	PHP=PHP	VND=VND	currency=#,##0.00 ¤	dates=EEEE, dd. MMMM y.|dd. MMMM y.|dd.MM.y.|d.M.yy.	days=недеља|понедељак|уторак|среда|четвртак|петак|субота	eras=п. н. е.|н. е.	gmt=GMT|Средње време по Гриничу	halves=пре подне|по подне	months=јануар|фебруар|март|април|мај|јун|јул|август|септембар|октобар|новембар|децембар	separators=0,.,.-	shortDays=нед|пон|уто|сре|чет|пет|суб	shortMonths=јан|феб|мар|апр|мај|јун|јул|авг|сеп|окт|нов|дец	utc=UTC|Координисано универзално време
sr-BA	sr	BAM=КМ.	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	MXN=MXN	TWD=TWD	USD=USD	XAF=XAF	XCD=XCD	XOF=XOF	XPF=XPF	XXX=XXX	currency=¤ #,##0.00	dates=EEEE, dd. MMMM yyyy.|dd. MMMM yyyy.|yyyy-MM-dd|yy-MM-dd	days=недеља|понедељак|уторак|сриједа|четвртак|петак|субота	eras=п. н. е.|н. е	halves=AM|PM	months=јануар|фебруар|март|април|мај|јуни|јули|август|септембар|октобар|новембар|децембар	shortDays=нед|пон|уто|сри|чет|пет|суб	times=HH 'часова', mm 'минута', ss' секунди'|HH.mm.ss z|HH:mm:ss|HH:mm
sr-CS	sr	BAM=BAM	BRL=BRL	CAD=CAD	CNY=CNY	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=JPY	MXN=MXN	TWD=TWD	USD=USD	XAF=XAF	XCD=XCD	XOF=XOF	XPF=XPF	XXX=XXX	currency=¤ #,##0.00	dates=EEEE, dd.MMMM.yyyy.|dd.MM.yyyy.|dd.MM.yyyy.|d.M.yy.	eras=п. н. е.|н. е	halves=AM|PM	times=HH.mm.ss z|HH.mm.ss z|HH.mm.ss|HH.mm
sr-Cyrl	sr
sr-Cyrl-BA	sr	days=недјеља|понедјељак|уторак|сриједа|четвртак|петак|субота	gmt=GMT|Средње вријеме по Гриничу	halves=прије подне|по подне	shortDays=недјеља|понедјељак|уторак|сриједа|четвртак|петак|субота	utc=UTC|Координисано универзално вријеме
sr-Cyrl-ME	sr	days=недјеља|понедељак|уторак|сриједа|четвртак|петак|субота	halves=прије подне|по подне	shortDays=недјеља|понедељак|уторак|сриједа|четвртак|петак|субота	shortMonths=јан|феб|март|апр|мај|јун|јул|авг|септ|окт|нов|дец
sr-Cyrl-RS	sr
sr-Cyrl-XK	sr	shortMonths=јан|феб|март|апр|мај|јун|јул|авг|септ|окт|нов|дец
sr-Latn	sr	BAM=KM	days=nedelja|ponedeljak|utorak|sreda|četvrtak|petak|subota	eras=p. n. e.|n. e.	gmt=GMT|Srednje vreme po Griniču	halves=pre podne|po podne	months=januar|februar|mart|april|maj|jun|jul|avgust|septembar|oktobar|novembar|decembar	shortDays=ned|pon|uto|sre|čet|pet|sub	shortMonths=jan|feb|mar|apr|maj|jun|jul|avg|sep|okt|nov|dec	utc=UTC|Koordinisano univerzalno vreme
sr-Latn-BA	sr-Latn	days=nedjelja|ponedjeljak|utorak|srijeda|četvrtak|petak|subota	gmt=GMT|Srednje vrijeme po Griniču	halves=prije podne|po podne	shortDays=nedjelja|ponedjeljak|utorak|srijeda|četvrtak|petak|subota	utc=UTC|Koordinisano univerzalno vrijeme
sr-Latn-ME	sr-Latn	days=nedjelja|ponedeljak|utorak|srijeda|četvrtak|petak|subota	halves=prije podne|po podne	shortDays=nedjelja|ponedeljak|utorak|srijeda|četvrtak|petak|subota	shortMonths=jan|feb|mart|apr|maj|jun|jul|avg|sept|okt|nov|dec
sr-Latn-RS	sr-Latn
sr-Latn-XK	sr-Latn	shortMonths=jan|feb|mart|apr|maj|jun|jul|avg|sept|okt|nov|dec
sr-ME	sr
sr-RS	sr
su		IDR=Rp	JPY=¥	USD=$	currency=¤#,##0.00	dateTimes={1} 'jam' {0}|{1} 'jam' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy	days=Minggu|Senén|Salasa|Rebo|Kemis|Jumaah|Saptu	eras=SM|M	gmt=GMT|Waktu Greenwich	months=Januari|Pébruari|Maret|April|Méi|Juni|Juli|Agustus|Séptémber|Oktober|Nopémber|Désémber	separators=0,.,.-	shortDays=Mng|Sen|Sal|Reb|Kem|Jum|Sap	shortMonths=Jan|Péb|Mar|Apr|Méi|Jun|Jul|Ags|Sép|Okt|Nop|Dés	times=H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm	utc=UTC|Waktu Universal Terkoordinasi
su-ID	su
su-Latn	su
su-Latn-ID	su
sv		AUD=AUD	BBD=Bds$	BMD=BM$	BRL=BR$	BSD=BS$	BZD=BZ$	CNY=CNY	DKK=Dkr	DOP=RD$	EEK=Ekr	EGP=EG£	GBP=GBP	HKD=HKD	IEP=IE£	INR=INR	ISK=Ikr	JMD=JM$	JPY=JPY	KRW=KRW	NOK=Nkr	NZD=NZD	PHP=PHP	SEK=kr	TWD=TWD	VND=VND	currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd	days=söndag|måndag|tisdag|onsdag|torsdag|fredag|lördag	eras=f.Kr.|e.Kr.	gmt=GMT|Greenwichtid	halves=fm|em	months=januari|februari|mars|april|maj|juni|juli|augusti|september|oktober|november|december	percent=#,##0 %	separators=0, , −	shortDays=sön|mån|tis|ons|tors|fre|lör	shortMonths=jan.|feb.|mars|apr.|maj|juni|juli|aug.|sep.|okt.|nov.|dec.	signs=−|%|‰|×10^|∞|NaN	utc=UTC|koordinerad universell tid
sv-AX	sv
sv-FI	sv
sv-Latn-SE	sv
sv-SE	sv
sw		KES=Ksh	PHP=PHP	THB=฿	TZS=TSh	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapili|Jumatatu|Jumanne|Jumatano|Alhamisi|Ijumaa|Jumamosi	eras=KK|BK	gmt=GMT|Saa za Greenwich	months=Januari|Februari|Machi|Aprili|Mei|Juni|Julai|Agosti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jumapili|Jumatatu|Jumanne|Jumatano|Alhamisi|Ijumaa|Jumamosi	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des	utc=UTC|Mfumo wa kuratibu saa ulimwenguni
sw-CD	sw	CDF=FC	separators=0,.,.-
sw-KE	sw	USD=$	utc=UTC|Saa ya Ulimwenguni
sw-Latn-TZ	sw
sw-TZ	sw
sw-UG	sw	UGX=USh
ta		JPY=¥	PHP=PHP	THB=฿	USD=$	dateTimes={1} ’அன்று’ {0}|{1} ’அன்று’ {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|d/M/yy	days=ஞாயிறு|திங்கள்|செவ்வாய்|புதன்|வியாழன்|வெள்ளி|சனி	eras=கி.மு.|கி.பி.	gmt=GMT|கிரீன்விச் சராசரி நேரம்	halves=முற்பகல்|பிற்பகல்	months=ஜனவரி|பிப்ரவரி|மார்ச்|ஏப்ரல்|மே|ஜூன்|ஜூலை|ஆகஸ்ட்|செப்டம்பர்|அக்டோபர்|நவம்பர்|டிசம்பர்	shortDays=ஞாயி.|திங்.|செவ்.|புத.|வியா.|வெள்.|சனி	shortMonths=ஜன.|பிப்.|மார்.|ஏப்.|மே|ஜூன்|ஜூலை|ஆக.|செப்.|அக்.|நவ.|டிச.	times=a h:mm:ss zzzz|a h:mm:ss z|a h:mm:ss|a h:mm	utc=UTC|ஒருங்கிணைந்த சர்வதேச நேரம்
ta-IN	ta
ta-LK	ta	LKR=Rs.	times=HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm
ta-MY	ta	MYR=RM	SGD=S$
ta-SG	ta-MY	SGD=$	USD=US$
ta-Taml-IN	ta
te		PHP=PHP	THB=฿	USD=$	currency=¤#,##0.00	dateTimes={1} {0}కి|{1} {0}కి|{1} {0}|{1} {0}	dates=d, MMMM y, EEEE|d MMMM, y|d MMM, y|dd-MM-yy	days=ఆదివారం|సోమవారం|మంగళవారం|బుధవారం|గురువారం|శుక్రవారం|శనివారం	eras=క్రీపూ|క్రీశ	gmt=GMT|గ్రీన్‌విచ్ సగటు సమయం	months=జనవరి|ఫిబ్రవరి|మార్చి|ఏప్రిల్|మే|జూన్|జులై|ఆగస్టు|సెప్టెంబర్|అక్టోబర్|నవంబర్|డిసెంబర్	shortDays=ఆది|సోమ|మంగళ|బుధ|గురు|శుక్ర|శని	shortMonths=జన|ఫిబ్ర|మార్చి|ఏప్రి|మే|జూన్|జులై|ఆగ|సెప్టెం|అక్టో|నవం|డిసెం	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|సమన్వయ సార్వజనీన సమయం
te-IN	te
te-Telu-IN	te
teo		UGX=USh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Nakaejuma|Nakaebarasa|Nakaare|Nakauni|Nakaung’on|Nakakany|Nakasabiti	eras=KK|BK	halves=Taparachu|Ebongi	months=Orara|Omuk|Okwamg’|Odung’el|Omaruk|Omodok’king’ol|Ojola|Opedel|Osokosokoma|Otibar|Olabor|Opoo	shortDays=Jum|Bar|Aar|Uni|Ung|Kan|Sab	shortMonths=Rar|Muk|Kwa|Dun|Mar|Mod|Jol|Ped|Sok|Tib|Lab|Poo
teo-KE	teo	KES=Ksh
teo-Latn-UG	teo
teo-UG	teo
tg		TJS=сом.	USD=$	currency=#,##0.00 ¤	dates=EEEE, dd MMMM y|dd MMMM y|dd MMM y|dd/MM/yy	days=Якшанбе|Душанбе|Сешанбе|Чоршанбе|Панҷшанбе|Ҷумъа|Шанбе	eras=ПеМ|ПаМ	gmt=GMT|Ба вақти Гринвич	months=Январ|Феврал|Март|Апрел|Май|Июн|Июл|Август|Сентябр|Октябр|Ноябр|Декабр	separators=0, , -	shortDays=Яшб|Дшб|Сшб|Чшб|Пшб|Ҷмъ|Шнб	shortMonths=Янв|Фев|Мар|Апр|Май|Июн|Июл|Авг|Сен|Окт|Ноя|Дек	utc=UTC|Вақти ҷаҳонии ҳамоҳангсозӣ
tg-Cyrl-TJ	tg
tg-TJ	tg
th		AUD=AU$	JPY=¥	PHP=PHP	THB=฿	XXX=XXX	currency=¤#,##0.00	dates=EEEEที่ d MMMM G y|d MMMM G y|d MMM y|d/M/yy	days=วันอาทิตย์|วันจันทร์|วันอังคาร|วันพุธ|วันพฤหัสบดี|วันศุกร์|วันเสาร์	eras=ก่อน ค.ศ.|ค.ศ.	gmt=GMT|เวลามาตรฐานกรีนิช	halves=ก่อนเที่ยง|หลังเที่ยง	months=มกราคม|กุมภาพันธ์|มีนาคม|เมษายน|พฤษภาคม|มิถุนายน|กรกฎาคม|สิงหาคม|กันยายน|ตุลาคม|พฤศจิกายน|ธันวาคม	shortDays=อา.|จ.|อ.|พ.|พฤ.|ศ.|ส.	shortMonths=ม.ค.|ก.พ.|มี.ค.|เม.ย.|พ.ค.|มิ.ย.|ก.ค.|ส.ค.|ก.ย.|ต.ค.|พ.ย.|ธ.ค.	times=H นาฬิกา mm นาที ss วินาที zzzz|H นาฬิกา mm นาที ss วินาที z|HH:mm:ss|HH:mm	utc=UTC|เวลาสากลเชิงพิกัด
th-TH	th	dates=EEEEที่ d MMMM GGGG y|d MMMM y|d MMM y|d/M/yy
th-Thai-TH	th-TH
ti		ETB=Br	currency=¤#,##0.00	dates=EEEE፣ dd MMMM መዓልቲ y G|dd MMMM y|dd-MMM-y|dd/MM/yy	days=ሰንበት|ሰኑይ|ሠሉስ|ረቡዕ|ኃሙስ|ዓርቢ|ቀዳም	eras=ዓ/ዓ|ዓ/ም	halves=ቅድመ ፍርቂ-መዓልቲ|ደሕረ ፍርቀ-መዓልቲ	months=ጥሪ|ለካቲት|መጋቢት|ሚያዝያ|ግንቦት|ሰነ|ሓምለ|ነሓሰ|መስከረም|ጥቅምቲ|ሕዳር|ታሕሳስ	shortDays=ሰን|ሰኑ|ሰሉ|ረቡ|ሓሙ|ዓር|ቀዳ	shortMonths=ጥሪ|ለካ|መጋ|ሚያ|ግን|ሰነ|ሓም|ነሓ|መስ|ጥቅ|ሕዳ|ታሕ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ti-ER	ti	ERN=Nfk
ti-ET	ti
ti-Ethi-ET	ti
tk		EUR=EUR	GBP=GBP	PHP=PHP	currency=#,##0.00 ¤	dates=d MMMM y EEEE|d MMMM y|d MMM y|dd.MM.y	days=ýekşenbe|duşenbe|sişenbe|çarşenbe|penşenbe|anna|şenbe	eras=B.e.öň|B.e.	gmt=GMT|Grinwiç ortaça wagty	halves=günortadan öň|günortadan soň	loneMonths=Ýanwar|Fewral|Mart|Aprel|Maý|Iýun|Iýul|Awgust|Sentýabr|Oktýabr|Noýabr|Dekabr	loneShortMonths=Ýan|Few|Mar|Apr|Maý|Iýun|Iýul|Awg|Sen|Okt|Noý|Dek	months=ýanwar|fewral|mart|aprel|maý|iýun|iýul|awgust|sentýabr|oktýabr|noýabr|dekabr	percent=#,##0 %	separators=0, , -	shortDays=ýek|duş|siş|çar|pen|ann|şen	shortMonths=ýan|few|mart|apr|maý|iýun|iýul|awg|sen|okt|noý|dek	signs=-|%|‰|E|∞|san däl	utc=UTC|Utgaşdyrylýan ähliumumy wagt
tk-Latn-TM	tk
tk-TM	tk
to		AUD=AUD$	NZD=NZD$	TOP=T$	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1} {0}	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/yy	days=Sāpate|Mōnite|Tūsite|Pulelulu|Tuʻapulelulu|Falaite|Tokonaki	eras=KM|TS	gmt=GMT|houa fakakiliniuisi mālie	halves=hengihengi|efiafi	months=Sānuali|Fēpueli|Maʻasi|ʻEpeleli|Mē|Sune|Siulai|ʻAokosi|Sepitema|ʻOkatopa|Nōvema|Tīsema	shortDays=Sāp|Mōn|Tūs|Pul|Tuʻa|Fal|Tok	shortMonths=Sān|Fēp|Maʻa|ʻEpe|Mē|Sun|Siu|ʻAok|Sep|ʻOka|Nōv|Tīs	signs=-|%|‰|E|∞|TF	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|taimi fakaemāmani
to-Latn-TO	to
to-TO	to
tr		AUD=AU$	JPY=¥	PHP=PHP	THB=฿	TRY=₺	USD=$	currency=¤#,##0.00	dates=d MMMM y EEEE|d MMMM y|d MMM y|d.MM.y	days=Pazar|Pazartesi|Salı|Çarşamba|Perşembe|Cuma|Cumartesi	eras=MÖ|MS	gmt=GMT|Greenwich Ortalama Saati	halves=ÖÖ|ÖS	months=Ocak|Şubat|Mart|Nisan|Mayıs|Haziran|Temmuz|Ağustos|Eylül|Ekim|Kasım|Aralık	percent=%#,##0	separators=0,.,.-	shortDays=Paz|Pzt|Sal|Çar|Per|Cum|Cmt	shortMonths=Oca|Şub|Mar|Nis|May|Haz|Tem|Ağu|Eyl|Eki|Kas|Ara	utc=UTC|Eş Güdümlü Evrensel Zaman
tr-CY	tr	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
tr-Latn-TR	tr
tr-TR	tr
tt		RUB=₽	USD=$	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=d MMMM, y 'ел', EEEE|d MMMM, y 'ел'|d MMM, y 'ел'|dd.MM.y	days=якшәмбе|дүшәмбе|сишәмбе|чәршәмбе|пәнҗешәмбе|җомга|шимбә	eras=б.э.к.|милади	gmt=GMT|Гринвич уртача вакыты	months=гыйнвар|февраль|март|апрель|май|июнь|июль|август|сентябрь|октябрь|ноябрь|декабрь	percent=#,##0 %	separators=0, , -	shortDays=якш.|дүш.|сиш.|чәр.|пәнҗ.|җом.|шим.	shortMonths=гыйн.|фев.|мар.|апр.|май|июнь|июль|авг.|сент.|окт.|нояб.|дек.	times=H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm	utc=UTC|Бөтендөнья килештерелгән вакыты
tt-Cyrl-RU	tt
tt-RU	tt
twq		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=Alhadi|Atinni|Atalaata|Alarba|Alhamiisa|Alzuma|Asibti	eras=IJ|IZ	halves=Subbaahi|Zaarikay b	months=Žanwiye|Feewiriye|Marsi|Awiril|Me|Žuweŋ|Žuyye|Ut|Sektanbur|Oktoobur|Noowanbur|Deesanbur	separators=0. . -	shortDays=Alh|Ati|Ata|Ala|Alm|Alz|Asi	shortMonths=Žan|Fee|Mar|Awi|Me|Žuw|Žuy|Ut|Sek|Okt|Noo|Dee
twq-Latn-NE	twq
twq-NE	twq
tzm		currency=#,##0.00 ¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Asamas|Aynas|Asinas|Akras|Akwas|Asimwas|Asiḍyas	eras=ZƐ|ḌƐ	halves=Zdat azal|Ḍeffir aza	months=Yennayer|Yebrayer|Mars|Ibrir|Mayyu|Yunyu|Yulyuz|Ɣuct|Cutanbir|Kṭuber|Nwanbir|Dujanbir	separators=0, , -	shortDays=Asa|Ayn|Asn|Akr|Akw|Asm|Asḍ	shortMonths=Yen|Yeb|Mar|Ibr|May|Yun|Yul|Ɣuc|Cut|Kṭu|Nwa|Duj
tzm-Latn-MA	tzm
tzm-MA	tzm
ug		CNY=￥	USD=$	currency=¤#,##0.00	dateTimes={1} {0}|{1} {0}|{1}، {0}|{1}، {0}	dates=y d-MMMM، EEEE|d-MMMM، y|d-MMM، y|y-MM-dd	days=يەكشەنبە|دۈشەنبە|سەيشەنبە|چارشەنبە|پەيشەنبە|جۈمە|شەنبە	eras=BCE|مىلادىيە	gmt=GMT|گىرىنۋىچ ۋاقتى	halves=چۈشتىن بۇرۇن|چۈشتىن كېيىن	months=يانۋار|فېۋرال|مارت|ئاپرېل|ماي|ئىيۇن|ئىيۇل|ئاۋغۇست|سېنتەبىر|ئۆكتەبىر|نويابىر|دېكابىر	shortDays=يە|دۈ|سە|چا|پە|جۈ|شە	shortMonths=يانۋار|فېۋرال|مارت|ئاپرېل|ماي|ئىيۇن|ئىيۇل|ئاۋغۇست|سېنتەبىر|ئۆكتەبىر|نويابىر|دېكابىر	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
ug-Arab-CN	ug
ug-CN	ug
uk		AUD=AUD	BRL=BRL	CAD=CAD	CNY=CNY	EUR=EUR	GBP=GBP	HKD=HKD	ILS=ILS	INR=INR	JPY=¥	KRW=KRW	MXN=MXN	NZD=NZD	PHP=PHP	TWD=TWD	UAH=₴	USD=USD	VND=VND	XCD=XCD	currency=#,##0.00 ¤	dateTimes={1} 'о' {0}|{1} 'о' {0}|{1}, {0}|{1}, {0}	dates=EEEE, d MMMM y 'р'.|d MMMM y 'р'.|d MMM y 'р'.|dd.MM.yy	days=неділя|понеділок|вівторок|середа|четвер|пʼятниця|субота	eras=до н. е.|н. е.	gmt=GMT|за Гринвічем	halves=дп|пп	loneMonths=січень|лютий|березень|квітень|травень|червень|липень|серпень|вересень|жовтень|листопад|грудень	loneShortMonths=січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру	months=січня|лютого|березня|квітня|травня|червня|липня|серпня|вересня|жовтня|листопада|грудня	separators=0, , -	shortDays=нд|пн|вт|ср|чт|пт|сб	shortMonths=січ.|лют.|бер.|квіт.|трав.|черв.|лип.|серп.|вер.|жовт.|лист.|груд.	signs=-|%|‰|Е|∞|NaN	utc=UTC|за всесвітнім координованим часом
uk-Cyrl-UA	uk
uk-UA	uk
ur		PHP=PHP	PKR=Rs	THB=฿	USD=$	dates=EEEE، d MMMM، y|d MMMM، y|d MMM، y|d/M/yy	days=اتوار|پیر|منگل|بدھ|جمعرات|جمعہ|ہفتہ	eras=قبل مسیح|عیسوی	gmt=GMT|گرین وچ کا اصل وقت	months=جنوری|فروری|مارچ|اپریل|مئی|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر	shortDays=اتوار|پیر|منگل|بدھ|جمعرات|جمعہ|ہفتہ	shortMonths=جنوری|فروری|مارچ|اپریل|مئی|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر	signs=‎-|%|‰|E|∞|NaN	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a	utc=UTC|کوآرڈینیٹڈ یونیورسل ٹائم
ur-Arab-PK	ur
ur-IN	ur	PKR=PKR	gmt=GMT|گرین وچ مین ٹائم	separators=۰٫٬٫٬-	signs=‎-‎|%|‰|×۱۰^|∞|NaN
ur-PK	ur
uz		PHP=PHP	UZS=soʻm	currency=#,##0.00 ¤	dateTimes={1}, {0}|{1}, {0}|{1}, {0}|{1}, {0}	dates=EEEE, d-MMMM, y|d-MMMM, y|d-MMM, y|dd/MM/yy	days=yakshanba|dushanba|seshanba|chorshanba|payshanba|juma|shanba	eras=m.a.|milodiy	gmt=GMT|Grinvich o‘rtacha vaqti	halves=TO|TK	loneMonths=Yanvar|Fevral|Mart|Aprel|May|Iyun|Iyul|Avgust|Sentabr|Oktabr|Noyabr|Dekabr	loneShortMonths=Yan|Fev|Mar|Apr|May|Iyn|Iyl|Avg|Sen|Okt|Noy|Dek	months=yanvar|fevral|mart|aprel|may|iyun|iyul|avgust|sentabr|oktabr|noyabr|dekabr	separators=0, , -	shortDays=Yak|Dush|Sesh|Chor|Pay|Jum|Shan	shortMonths=yan|fev|mar|apr|may|iyn|iyl|avg|sen|okt|noy|dek	signs=-|%|‰|E|∞|son emas	times=H:mm:ss (zzzz)|H:mm:ss (z)|HH:mm:ss|HH:mm	utc=UTC|Koordinatali universal vaqt
uz-AF	uz
uz-Arab		AFN=؋	days=یکشنبه|دوشنبه|سه‌شنبه|چهارشنبه|پنجشنبه|جمعه|شنبه	months=جنوری|فبروری|مارچ|اپریل|می|جون|جولای|اگست|سپتمبر|اکتوبر|نومبر|دسمبر	separators=۰٫٬٫٬-	shortDays=ی.|د.|س.|چ.|پ.|ج.|ش.	shortMonths=جنو|فبر|مار|اپر|می|جون|جول|اگس|سپت|اکت|نوم|دسم	signs=‎-‎|٪|؉|×۱۰^|∞|NaN
uz-Arab-AF	uz-Arab
uz-Cyrl		THB=฿	UZS=сўм	currency=#,##0.00 ¤	dates=EEEE, dd MMMM, y|d MMMM, y|d MMM, y|dd/MM/yy	days=якшанба|душанба|сешанба|чоршанба|пайшанба|жума|шанба	eras=м.а.|милодий	gmt=GMT|Гринвич вақти	halves=ТО|ТК	months=январ|феврал|март|апрел|май|июн|июл|август|сентябр|октябр|ноябр|декабр	separators=0, , -	shortDays=якш|душ|сеш|чор|пай|жум|шан	shortMonths=янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек	signs=-|%|‰|E|∞|ҳақиқий сон эмас	times=HH:mm:ss (zzzz)|HH:mm:ss (z)|HH:mm:ss|HH:mm
uz-Cyrl-UZ	uz-Cyrl
uz-Latn	uz
uz-Latn-UZ	uz
uz-UZ	uz
vai		LRD=$	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=ꕞꕌꔵ|ꗳꗡꘉ|ꕚꕞꕚ|ꕉꕞꕒ|ꕉꔤꕆꕢ|ꕉꔤꕀꕮ|ꔻꔬꔳ	months=ꖨꖕ ꕪꕴ ꔞꔀꕮꕊ|ꕒꕡꖝꖕ|ꕾꖺ|ꖢꖕ|ꖑꕱ|ꖱꘋ|ꖱꕞꔤ|ꗛꔕ|ꕢꕌ|ꕭꖃ|ꔞꘋꕔꕿ ꕸꖃꗏ|ꖨꖕ ꕪꕴ ꗏꖺꕮꕊ	shortDays=ꕞꕌꔵ|ꗳꗡꘉ|ꕚꕞꕚ|ꕉꕞꕒ|ꕉꔤꕆꕢ|ꕉꔤꕀꕮ|ꔻꔬꔳ	shortMonths=ꖨꖕꔞ|ꕒꕡ|ꕾꖺ|ꖢꖕ|ꖑꕱ|ꖱꘋ|ꖱꕞ|ꗛꔕ|ꕢꕌ|ꕭꖃ|ꔞꘋ|ꖨꖕꗏ	times=h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a
vai-LR	vai
vai-Latn	vai	days=lahadi|tɛɛnɛɛ|talata|alaba|aimisa|aijima|siɓiti	months=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec	shortDays=lahadi|tɛɛnɛɛ|talata|alaba|aimisa|aijima|siɓiti	shortMonths=Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec
vai-Latn-LR	vai-Latn
vai-Vaii	vai
vai-Vaii-LR	vai
vi		AUD=AU$	JPY=¥	PHP=PHP	THB=฿	XXX=XXX	currency=#,##0.00 ¤	dateTimes={0} {1}|{0} {1}|{0}, {1}|{0}, {1}	dates=EEEE, d MMMM, y|d MMMM, y|d MMM, y|dd/MM/y	days=Chủ Nhật|Thứ Hai|Thứ Ba|Thứ Tư|Thứ Năm|Thứ Sáu|Thứ Bảy	eras=Trước CN|Sau CN	gmt=GMT|Giờ Trung bình Greenwich	halves=SA|CH	loneMonths=Tháng 1|Tháng 2|Tháng 3|Tháng 4|Tháng 5|Tháng 6|Tháng 7|Tháng 8|Tháng 9|Tháng 10|Tháng 11|Tháng 12	loneShortMonths=Thg 1|Thg 2|Thg 3|Thg 4|Thg 5|Thg 6|Thg 7|Thg 8|Thg 9|Thg 10|Thg 11|Thg 12	months=tháng 1|tháng 2|tháng 3|tháng 4|tháng 5|tháng 6|tháng 7|tháng 8|tháng 9|tháng 10|tháng 11|tháng 12	separators=0,.,.-	shortDays=CN|Th 2|Th 3|Th 4|Th 5|Th 6|Th 7	shortMonths=thg 1|thg 2|thg 3|thg 4|thg 5|thg 6|thg 7|thg 8|thg 9|thg 10|thg 11|thg 12	utc=UTC|Giờ Phối hợp Quốc tế
vi-Latn-VN	vi
vi-VN	vi
vun		TZS=TSh	currency=¤#,##0.00	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Jumapilyi|Jumatatuu|Jumanne|Jumatanu|Alhamisi|Ijumaa|Jumamosi	eras=KK|BK	halves=utuko|kyiukonyi	months=Januari|Februari|Machi|Aprilyi|Mei|Junyi|Julyai|Agusti|Septemba|Oktoba|Novemba|Desemba	shortDays=Jpi|Jtt|Jnn|Jtn|Alh|Iju|Jmo	shortMonths=Jan|Feb|Mac|Apr|Mei|Jun|Jul|Ago|Sep|Okt|Nov|Des
vun-Latn-TZ	vun
vun-TZ	vun
wae		JPY=¥	USD=$	dates=EEEE, d. MMMM y|d. MMMM y|d. MMM y|y-MM-dd	days=Sunntag|Mäntag|Zištag|Mittwuč|Fróntag|Fritag|Samštag	eras=v. Chr.|n. Chr	months=Jenner|Hornig|Märze|Abrille|Meije|Bráčet|Heiwet|Öigšte|Herbštmánet|Wímánet|Wintermánet|Chrištmánet	separators=0,’,’-	shortDays=Sun|Män|Ziš|Mit|Fró|Fri|Sam	shortMonths=Jen|Hor|Mär|Abr|Mei|Brá|Hei|Öig|Her|Wím|Win|Chr
wae-CH	wae
wae-Latn-CH	wae
wo		USD=$	dateTimes={1} 'ci' {0}|{1} 'ci' {0}|{1} - {0}|{1} - {0}	dates=EEEE, d MMM, y|d MMMM, y|d MMM, y|dd-MM-y	days=Dibéer|Altine|Talaata|Àlarba|Alxamis|Àjjuma|Aseer	eras=JC|AD	gmt=GMT|GMT (waxtu Greenwich)	halves=Sub|Ngo	months=Samwiyee|Fewriyee|Mars|Awril|Mee|Suwe|Sulet|Ut|Sàttumbar|Oktoobar|Nowàmbar|Desàmbar	separators=0,.,.-	shortDays=Dib|Alt|Tal|Àla|Alx|Àjj|Ase	shortMonths=Sam|Few|Mar|Awr|Mee|Suw|Sul|Ut|Sàt|Okt|Now|Des	utc=UTC|CUT (waxtu iniwelsel yuñ boole)
wo-Latn-SN	wo
wo-SN	wo
xh		ZAR=R	currency=¤#,##0.00	days=Cawe|Mvulo|Lwesibini|Lwesithathu|Lwesine|Lwesihlanu|Mgqibelo	eras=BC|AD	months=Janyuwari|Februwari|Matshi|Epreli|Meyi|Juni|Julayi|Agasti|Septemba|Okthoba|Novemba|Disemba	separators=0. . -	shortDays=Caw|Mvu|Bin|Tha|Sin|Hla|Mgq	shortMonths=Jan|Feb|Mat|Epr|Mey|Jun|Jul|Aga|Sep|Okt|Nov|Dis
xh-Latn-ZA	xh
xh-ZA	xh
xog		UGX=USh	currency=#,##0.00 ¤	dates=EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y	days=Sabiiti|Balaza|Owokubili|Owokusatu|Olokuna|Olokutaanu|Olomukaaga	eras=AZ|AF	halves=Munkyo|Eigulo	months=Janwaliyo|Febwaliyo|Marisi|Apuli|Maayi|Juuni|Julaayi|Agusito|Sebuttemba|Okitobba|Novemba|Desemba	shortDays=Sabi|Bala|Kubi|Kusa|Kuna|Kuta|Muka	shortMonths=Jan|Feb|Mar|Apu|Maa|Juu|Jul|Agu|Seb|Oki|Nov|Des
xog-Latn-UG	xog
xog-UG	xog
yav		currency=#,##0.00 ¤	dates=EEEE d MMMM y|d MMMM y|d MMM y|d/M/y	days=sɔ́ndiɛ|móndie|muányáŋmóndie|metúkpíápɛ|kúpélimetúkpiapɛ|feléte|séselé	eras=k.Y.|+J.C.	halves=kiɛmɛ́ɛm|kisɛ́ndɛ	months=pikítíkítie, oólí ú kutúan|siɛyɛ́, oóli ú kándíɛ|ɔnsúmbɔl, oóli ú kátátúɛ|mesiŋ, oóli ú kénie|ensil, oóli ú kátánuɛ|ɔsɔn|efute|pisuyú|imɛŋ i puɔs|imɛŋ i putúk,oóli ú kátíɛ|makandikɛ|pilɔndɔ́	separators=0, , -	shortDays=sd|md|mw|et|kl|fl|ss	shortMonths=o.1|o.2|o.3|o.4|o.5|o.6|o.7|o.8|o.9|o.10|o.11|o.12
yav-CM	yav
yav-Latn-CM	yav
yi		dateTimes={1} {0}|{1} {0}|{1}, {0}|{1} {0}	dates=EEEE, dטן MMMM y|dטן MMMM y|dטן MMM y|dd/MM/yy	days=זונטיק|מאָנטיק|דינסטיק|מיטוואך|דאנערשטיק|פֿרײַטיק|שבת	halves=פֿאַרמיטאָג|נאָכמיטאָג	loneShortMonths=יאַנ|פֿעב|מערץ|אַפּר|מיי|יוני|יולי|אויג|סעפּ|אקט|נאוו|דעצ	months=יאַנואַר|פֿעברואַר|מערץ|אַפּריל|מיי|יוני|יולי|אויגוסט|סעפּטעמבער|אקטאבער|נאוועמבער|דעצעמבער	shortDays=זונטיק|מאָנטיק|דינסטיק|מיטוואך|דאנערשטיק|פֿרײַטיק|שבת	shortMonths=יאַנואַר|פֿעברואַר|מערץ|אַפּריל|מיי|יוני|יולי|אויגוסט|סעפּטעמבער|אקטאבער|נאוועמבער|דעצעמבער
yi-001	yi
yi-Hebr-001	yi
yo		NGN=₦	RUB=₽	USD=$	currency=¤#,##0.00	dates=EEEE, d MMM y|d MMM y|d MM y|d/M/y	days=Ọjọ́ Àìkú|Ọjọ́ Ajé|Ọjọ́ Ìsẹ́gun|Ọjọ́rú|Ọjọ́bọ|Ọjọ́ Ẹtì|Ọjọ́ Àbámẹ́ta	eras=BCE|AD	halves=Àárọ̀|Ọ̀sán	loneMonths=Ṣẹ́rẹ́|Èrèlè|Ẹrẹ̀nà|Ìgbé|Ẹ̀bibi|Òkúdu|Agẹmọ|Ògún|Owewe|Ọ̀wàrà|Bélú|Ọ̀pẹ̀	loneShortMonths=Ṣẹ́|Èr|Ẹr|Ìg|Ẹ̀b|Òk|Ag|Òg|Ow|Ọ̀w|Bé|Ọ̀p	months=Oṣù Ṣẹ́rẹ́|Oṣù Èrèlè|Oṣù Ẹrẹ̀nà|Oṣù Ìgbé|Oṣù Ẹ̀bibi|Oṣù Òkúdu|Oṣù Agẹmọ|Oṣù Ògún|Oṣù Owewe|Oṣù Ọ̀wàrà|Oṣù Bélú|Oṣù Ọ̀pẹ̀	shortDays=Àìk|Aj|Ìsẹ́g|Ọjọ́r|Ọjọ́b|Ẹt|Àbám	shortMonths=Ṣẹ́r|Èrèl|Ẹrẹ̀n|Ìgb|Ẹ̀bi|Òkú|Agẹ|Ògú|Owe|Ọ̀wà|Bél|Ọ̀pẹ	times=HH:mm:ss zzzz|H:mm:ss z|H:m:s|H:m	utc=UTC|Àpapọ̀ Àkókò Àgbáyé
yo-BJ	yo	days=Ɔjɔ́ Àìkú|Ɔjɔ́ Ajé|Ɔjɔ́ Ìsɛ́gun|Ɔjɔ́rú|Ɔjɔ́bɔ|Ɔjɔ́ Ɛtì|Ɔjɔ́ Àbámɛ́ta	halves=Àárɔ̀|Ɔ̀sán	loneMonths=Shɛ́rɛ́|Èrèlè|Ɛrɛ̀nà|Ìgbé|Ɛ̀bibi|Òkúdu|Agɛmɔ|Ògún|Owewe|Ɔ̀wàrà|Bélú|Ɔ̀pɛ̀	loneShortMonths=Shɛ́|Èr|Ɛr|Ìg|Ɛ̀b|Òk|Ag|Òg|Ow|Ɔ̀w|Bé|Ɔ̀p	months=Oshù Shɛ́rɛ́|Oshù Èrèlè|Oshù Ɛrɛ̀nà|Oshù Ìgbé|Oshù Ɛ̀bibi|Oshù Òkúdu|Oshù Agɛmɔ|Oshù Ògún|Oshù Owewe|Oshù Ɔ̀wàrà|Oshù Bélú|Oshù Ɔ̀pɛ̀	shortDays=Àìk|Aj|Ìsɛ́g|Ɔjɔ́r|Ɔjɔ́b|Ɛt|Àbám	shortMonths=Shɛ́r|Èrèl|Ɛrɛ̀n|Ìgb|Ɛ̀bi|Òkú|Agɛ|Ògú|Owe|Ɔ̀wà|Bél|Ɔ̀pɛ	utc=UTC|Àpapɔ̀ Àkókò Àgbáyé
yo-Latn-NG	yo
yo-NG	yo
yue		AUD=AU$	JPY=¥	KRW=￦	PHP=PHP	XXX=XXX	currency=¤#,##0.00	dates=y年M月d日 EEEE|y年M月d日|y年M月d日|y/M/d	days=星期日|星期一|星期二|星期三|星期四|星期五|星期六	eras=西元前|西元	gmt=GMT|格林威治標準時間	halves=上午|下午	months=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	shortDays=星期日|星期一|星期二|星期三|星期四|星期五|星期六	shortMonths=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	signs=-|%|‰|E|∞|非數值	times=ah:mm:ss [zzzz]|ah:mm:ss [z]|ah:mm:ss|ah:mm	utc=UTC|協調世界時間
yue-CN	yue
yue-HK	yue
yue-Hans	yue	CNY=￥	JPY=JP¥	dates=y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d	gmt=GMT|格林威治标准时间	months=一月|二月|三月|四月|五月|六月|七月|八月|九月|十月|十一月|十二月	shortDays=周日|周一|周二|周三|周四|周五|周六	signs=-|%|‰|E|∞|非数值	times=zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm	utc=UTC|协调世界时间
yue-Hans-CN	yue-Hans
yue-Hant	yue
yue-Hant-HK	yue
zgh		currency=#,##0.00¤	dates=EEEE d MMMM y|d MMMM y|d MMM, y|d/M/y	days=ⴰⵙⴰⵎⴰⵙ|ⴰⵢⵏⴰⵙ|ⴰⵙⵉⵏⴰⵙ|ⴰⴽⵕⴰⵙ|ⴰⴽⵡⴰⵙ|ⴰⵙⵉⵎⵡⴰⵙ|ⴰⵙⵉⴹⵢⴰⵙ	eras=ⴷⴰⵄ|ⴷⴼⵄ	halves=ⵜⵉⴼⴰⵡⵜ|ⵜⴰⴷⴳⴳⵯⴰⵜ	months=ⵉⵏⵏⴰⵢⵔ|ⴱⵕⴰⵢⵕ|ⵎⴰⵕⵚ|ⵉⴱⵔⵉⵔ|ⵎⴰⵢⵢⵓ|ⵢⵓⵏⵢⵓ|ⵢⵓⵍⵢⵓⵣ|ⵖⵓⵛⵜ|ⵛⵓⵜⴰⵏⴱⵉⵔ|ⴽⵜⵓⴱⵔ|ⵏⵓⵡⴰⵏⴱⵉⵔ|ⴷⵓⵊⴰⵏⴱⵉⵔ	percent=#,##0 %	separators=0, , -	shortDays=ⴰⵙⴰ|ⴰⵢⵏ|ⴰⵙⵉ|ⴰⴽⵕ|ⴰⴽⵡ|ⴰⵙⵉⵎ|ⴰⵙⵉⴹ	shortMonths=ⵉⵏⵏ|ⴱⵕⴰ|ⵎⴰⵕ|ⵉⴱⵔ|ⵎⴰⵢ|ⵢⵓⵏ|ⵢⵓⵍ|ⵖⵓⵛ|ⵛⵓⵜ|ⴽⵜⵓ|ⵏⵓⵡ|ⴷⵓⵊ
zgh-MA	zgh
zgh-Tfng-MA	zgh
zh		AUD=AU$	CNY=¥	KRW=￦	PHP=PHP	XXX=XXX	currency=¤#,##0.00	dates=y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d	days=星期日|星期一|星期二|星期三|星期四|星期五|星期六	eras=公元前|公元	gmt=GMT|格林尼治标准时间	halves=上午|下午	months=一月|二月|三月|四月|五月|六月|七月|八月|九月|十月|十一月|十二月	shortDays=周日|周一|周二|周三|周四|周五|周六	shortMonths=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	times=zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm	utc=UTC|协调世界时
zh-CN	zh
zh-HK	zh	CNY=CN¥	JPY=¥	KRW=₩	dates=y年M月d日EEEE|y年M月d日|y年M月d日|d/M/y	gmt=GMT|格林威治標準時間	months=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	shortDays=週日|週一|週二|週三|週四|週五|週六	signs=-|%|‰|E|∞|非數值	times=ah:mm:ss [zzzz]|ah:mm:ss [z]|ah:mm:ss|ah:mm	utc=UTC|世界標準時間
zh-Hans	zh
zh-Hans-CN	zh
zh-Hans-HK	zh	CNY=CN¥	dates=y年M月d日EEEE|y年M月d日|y年M月d日|d/M/yy
zh-Hans-MO	zh-Hans-HK	MOP=MOP$
zh-Hans-SG	zh	CNY=CN¥	SGD=$	dates=y年M月d日EEEE|y年M月d日|y年M月d日|dd/MM/yy
zh-Hant	zh-HK	KRW=￦	TWD=$	dates=y年M月d日 EEEE|y年M月d日|y年M月d日|y/M/d	eras=西元前|西元
zh-Hant-HK	zh-HK
zh-Hant-MO	zh-HK	MOP=MOP$
zh-Hant-TW	zh-Hant
zh-MO	zh-Hant-MO
zh-SG	zh-Hans-SG	dates=dd MMMM yyyy|dd MMM yyyy|dd-MMM-yy|dd/MM/yy	loneShortMonths=1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月	shortMonths=一月|二月|三月|四月|五月|六月|七月|八月|九月|十月|十一月|十二月	times=a hh:mm:ss|a hh:mm:ss|a hh:mm|a hh:mm
zh-TW	zh-Hant
zu		PHP=PHP	THB=฿	USD=$	ZAR=R	currency=¤#,##0.00	dates=EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy	days=ISonto|UMsombuluko|ULwesibili|ULwesithathu|ULwesine|ULwesihlanu|UMgqibelo	eras=BC|AD	gmt=GMT|Isikhathi sase-Greenwich Mean	months=Januwari|Februwari|Mashi|Ephreli|Meyi|Juni|Julayi|Agasti|Septhemba|Okthoba|Novemba|Disemba	shortDays=Son|Mso|Bil|Tha|Sin|Hla|Mgq	shortMonths=Jan|Feb|Mas|Eph|Mey|Jun|Jul|Aga|Sep|Okt|Nov|Dis	utc=UTC|isikhathi somhlaba esididiyelwe
zu-Latn-ZA	zu
zu-ZA	zu
`;
