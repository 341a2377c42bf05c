/**
 * The names and aliases of Java 17's other charsets. A response may be labelled with one, but no text is converted.
 * An integration test holds the list to the JDK's.
 */
export const UNCONVERTED_CHARSETS: string = `
  cesu-8 cesu8 cscesu-8 ibm-thai 838 cp838 ibm-838 ibm838 ibm00858 858 pc-multilingual-850+euro ccsid00858 cp00858
  cp858 ibm-858 ibm858 ibm01140 1140 ccsid01140 cp01140 cp1140 ebcdic-us-037+euro ibm-1140 ibm1140 ibm01141 1141
  ccsid01141 cp01141 cp1141 ebcdic-de-273+euro ibm-1141 ibm1141 ibm01142 1142 ccsid01142 cp01142 cp1142
  ebcdic-dk-277+euro ebcdic-no-277+euro ibm-1142 ibm1142 ibm01143 1143 ccsid01143 cp01143 cp1143 ebcdic-fi-278+euro
  ebcdic-se-278+euro ibm-1143 ibm1143 ibm01144 1144 ccsid01144 cp01144 cp1144 ebcdic-it-280+euro ibm-1144 ibm1144
  ibm01145 1145 ccsid01145 cp01145 cp1145 ebcdic-es-284+euro ibm-1145 ibm1145 ibm01146 1146 ccsid01146 cp01146 cp1146
  ebcdic-gb-285+euro ibm-1146 ibm1146 ibm01147 1147 ccsid01147 cp01147 cp1147 ebcdic-fr-277+euro ibm-1147 ibm1147
  ibm01148 1148 ccsid01148 cp01148 cp1148 ebcdic-international-500+euro ibm-1148 ibm1148 ibm01149 1149 ccsid01149
  cp01149 cp1149 ebcdic-s-871+euro ibm-1149 ibm1149 ibm037 037 cp037 cpibm37 cs-ebcdic-cp-ca cs-ebcdic-cp-nl
  cs-ebcdic-cp-us cs-ebcdic-cp-wt csibm037 ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-us ebcdic-cp-wt ibm-037 ibm-37 ibm037
  ibm1026 1026 cp1026 ibm-1026 ibm1026 ibm1047 1047 cp1047 ibm-1047 ibm273 273 cp273 ibm-273 ibm273 ibm277 277 cp277
  ibm-277 ibm277 ibm278 278 cp278 csibm278 ebcdic-cp-se ebcdic-sv ibm-278 ibm278 ibm280 280 cp280 ibm-280 ibm280
  ibm284 284 cp284 cpibm284 csibm284 ibm-284 ibm284 ibm285 285 cp285 cpibm285 csibm285 ebcdic-cp-gb ebcdic-gb ibm-285
  ibm285 ibm290 290 ebcdic-jp-kana cp290 csibm290 ibm-290 ibm290 ibm297 297 cp297 cpibm297 csibm297 ebcdic-cp-fr
  ibm-297 ibm297 ibm420 420 cp420 csibm420 ebcdic-cp-ar1 ibm-420 ibm420 ibm424 424 cp424 csibm424 ebcdic-cp-he ibm-424
  ibm424 ibm500 500 cp500 csibm500 ebcdic-cp-bh ebcdic-cp-ch ibm-500 ibm500 ibm868 868 cp-ar cp868 csibm868 ibm-868
  ibm868 ibm870 870 cp870 csibm870 ebcdic-cp-roece ebcdic-cp-yu ibm-870 ibm870 ibm871 871 cp871 csibm871 ebcdic-cp-is
  ibm-871 ibm871 ibm918 918 cp918 ebcdic-cp-ar2 ibm-918 iso-2022-cn iso2022cn csiso2022cn iso-2022-jp-2 csiso2022jp2
  iso2022jp2 iso-2022-kr iso2022kr csiso2022kr jis_x0201 jis0201 jis_x0201 x0201 cshalfwidthkatakana jis_x0212-1990
  jis0212 csiso159jisx02121990 iso-ir-159 jis_x0212-1990 x0212 utf-32 utf32 utf_32 utf-32be utf_32be x-utf-32be
  utf-32le utf_32le x-utf-32le x-big5-hkscs-2001 big5_hkscs_2001 big5-hkscs-2001 big5-hkscs:unicode3.0 big5hk-2001
  big5hkscs-2001 x-big5-solaris big5_solaris x-euc-jp-linux euc-jp-linux euc_jp_linux x-euc-tw euc-tw cns11643 euc_tw
  euctw x-eucjp-open euc_jp_solaris eucjp-open x-ibm1006 1006 cp1006 ibm-1006 ibm1006 x-ibm1025 1025 cp1025 ibm-1025
  ibm1025 x-ibm1046 1046 cp1046 ibm-1046 ibm1046 x-ibm1097 1097 cp1097 ibm-1097 ibm1097 x-ibm1098 1098 cp1098 ibm-1098
  ibm1098 x-ibm1112 1112 cp1112 ibm-1112 ibm1112 x-ibm1122 1122 cp1122 ibm-1122 ibm1122 x-ibm1123 1123 cp1123 ibm-1123
  ibm1123 x-ibm1166 1166 cp1166 ibm-1166 ibm1166 x-ibm1364 1364 cp1364 ibm-1364 ibm1364 x-ibm1381 1381 cp1381 ibm-1381
  ibm1381 x-ibm1383 1383 cp1383 cpeuccn ibm-1383 ibm-euccn ibm1383 ibmeuccn x-ibm29626c 29626c cp29626c ibm-29626c
  ibm-eucjp ibm29626c x-ibm300 300 cp300 ibm-300 ibm300 x-ibm33722 33722 cp33722 ibm-33722 ibm-33722_vascii_vpua
  ibm-5050 ibm33722 x-ibm833 833 cp833 ibm-833 ibm833 x-ibm834 834 cp834 ibm-834 ibm834 x-ibm856 856 cp856 ibm-856
  ibm856 x-ibm874 874 cp874 ibm-874 ibm874 x-ibm875 875 cp875 ibm-875 ibm875 x-ibm921 921 cp921 ibm-921 ibm921
  x-ibm930 930 cp930 ibm-930 ibm930 x-ibm933 933 cp933 ibm-933 ibm933 x-ibm935 935 cp935 ibm-935 ibm935 x-ibm937 937
  cp937 ibm-937 ibm937 x-ibm939 939 cp939 ibm-939 ibm939 x-ibm942 942 cp942 ibm-942 ibm942 x-ibm942c 932 942c cp932
  cp942c ibm-932 ibm-942c ibm932 ibm942c x-ibm932 x-ibm943 943 cp943 ibm-943 ibm943 x-ibm943c 943c cp943c ibm-943c
  ibm943c x-ibm948 948 cp948 ibm-948 ibm948 x-ibm949 949 cp949 ibm-949 ibm949 x-ibm949c 949c cp949c ibm-949c ibm949c
  x-ibm950 950 cp950 ibm-950 ibm950 x-ibm964 964 cp964 ibm-964 ibm-euctw ibm964 x-ibm970 970 cp970 ibm-970 ibm-euckr
  ibm970 x-iscii91 iscii91 st_sev_358-88 csiso153gost1976874 iscii iso-ir-153 x-iso-2022-cn-cns iso-2022-cn-cns
  iso2022cn_cns x-iso-2022-cn-gb iso-2022-cn-gb iso2022cn_gb x-jis0208 jis0208 jis_c6226-1983 jis_x0208-1983
  csiso87jisx0208 iso-ir-87 x0208 x-jisautodetect jisautodetect x-johab johab ksc5601-1992 ksc5601_1992 ms1361
  x-macarabic macarabic x-maccentraleurope maccentraleurope x-maccroatian maccroatian x-macdingbat macdingbat
  x-machebrew machebrew x-maciceland maciceland x-macromania macromania x-macsymbol macsymbol x-macturkish macturkish
  x-ms932_0213 ms932-0213 ms932:2004 ms932_0213 windows-932-0213 windows-932:2004 x-ms950-hkscs ms950_hkscs
  x-ms950-hkscs-xp ms950_hkscs_xp x-mswin-936 ms936 ms_936 x-pck pck x-sjis_0213 shift_jis:2004 shift_jis_0213:2004
  sjis-0213 sjis:2004 sjis_0213 sjis_0213:2004 x-utf-16le-bom unicodelittle x-utf-32be-bom utf-32be-bom utf_32be_bom
  x-utf-32le-bom utf-32le-bom utf_32le_bom x-windows-50220 cp50220 ms50220 x-windows-50221 cp50221 ms50221
  x-windows-iso2022jp windows-iso2022jp`;
