/* Model-written, from general knowledge of each language's spelling. */
#include "base/code_pages/orthography.h"

const uint_least16_t VOWELS[] = u"aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýÿœāăąēėęěīįıōőūůűųơư"
                                u"αεηιουωάέήίόύώϊϋΐΰаеёиоуыэюяєії";

const Orthography SIGNS = {
    .uses = {u"L’L $°c $°f m²$ m³$",
             u"L’$ $‘. $“. .”$ .“$ $„. $«. .»$ $¿. $¡. .…. .–. .—. \u00A0 .™$ .®$ $€$ $£$ $°$ $×$ "
             u"$•. $№. "
             u"$½$ $¼$ $¾$ $º$ $ª$ $©. $§$ $·$ $±$ $²$ $¥$ $¢$ $«$ .،. .؟$ .؛$",
             u"$’. L´L l·l $µL .º$ .ª$ $³$ $÷$ $». .«$ .‘$ $‚L $‹L L›$ $†$ $‰$ $€. .€$ $£. "
             u"L\u00ADL .©$ .°$ "
             u".²$ $¶$ $µ$ $”. ×"},
};

const Orthography ORTHOGRAPHIES[] = {
    /* French */
    {REGION_WESTERN,
     .uses = {u"é $à$ CèC ièr", u".êC .ça .ço .çu .âC .îC .ôC .œu uèC ièC yèC .ûC où$ VïL",
              u"Là$ Vï$ Vë. $œC .œi Cû$ éèC"},
     .unused = "kw"},
    /* Spanish */
    {REGION_WESTERN, .uses = {u"ión á é í", u"ó ú VñV", u"güV $ñV"}, .unused = "kw"},
    /* Portuguese */
    {REGION_WESTERN,
     .uses = {u".ão .çã .çõ .õe á é í", u"ó Lã$ .êC .ça .ço $à$",
              u"ú .âC .ôC .ãe .ãs .çu .çú Lê$ Lô$ $às"},
     .unused = "kwy"},
    /* Italian */
    {REGION_WESTERN, .uses = {u"$è$ Là$ Lò$ Lù$ Lì$", u"Lé$ fè$ tè$", u"Lè$"}, .unused = "jkwxy"},
    /* Catalan */
    {REGION_WESTERN,
     .uses = {u"é í", u"ó ú CàC Cà$ CòC CèC .ça Vï.", u"ü Cè$ Lç$ .ço $àC $òC iàC iòC ièC uèC uàC"},
     .unused = "kw"},
    /* German */
    {REGION_WESTERN, .uses = {u".äC .üC", u".öC .äu Vß.", u"é"}, .unused = ""},
    /* Dutch */
    {REGION_WESTERN, .uses = {u"Vë. VïC", u"é Vï.", u"VöC VüC"}, .unused = ""},
    /* Swedish and Finnish */
    {REGION_WESTERN, .uses = {u"ä .åC", u"ö Cå$", u"é å"}, .unused = "qwz"},
    /* Danish and Norwegian */
    {REGION_WESTERN, .uses = {u"CøC .åC CæC", u"$øC Cå$ $æC Cøy $øy", u"é Cø$ Cæ$ å Cøe æ"},
     .unused = "cqwxz"},
    /* Icelandic */
    {REGION_WESTERN, .uses = {u"á í Vð.", u"ó ú .öC $þV CæC rð.", u"é CýC gð. fð. $þr $þj $þv $æC"},
     .unused = "cqwz"},
    /* Estonian */
    {REGION_WESTERN, .uses = {u"ä ü CõL", u"ö $õL õõC", u"$šV Vš. VžV $žV"}, .unused = "cqwxyz",
     .keeps_apart = true},

    /* Polish */
    {REGION_CENTRAL, .uses = {u"ł Lę. Lą.", u".óC ż .śC Lć$ .ńC Lń$ Lś$", u".źC Lź$ .ćC"},
     .unused = "qvx"},
    /* Czech */
    {REGION_CENTRAL,
     .uses = {u"á í .řV", u"é .ýC Cý$ č ž š ř Ců. dě. tě. ně. bě. pě. vě. mě.",
              u".úC Vň. Lť$ Lď$ .ťa .ďa .ťo .ťk .ďk .ďt .ňa .ňo ó"},
     .unused = "qwx"},
    /* Slovak */
    {REGION_CENTRAL, .uses = {u"á í", u"é .ýC Cý$ č ž š ú .ľV Vľ. Lť$", u"ň ť ď CôC CäC ó CĺC CŕC"},
     .unused = "qwx"},
    /* Slovene and Croatian */
    {REGION_CENTRAL, .uses = {u"š .čV", u"č ž Vć. LćV $će .đV", u"đ"}, .unused = "qwxy"},
    /* Hungarian */
    {REGION_CENTRAL, .uses = {u"á é í", u"ó ö ő ü", u"ú ű"}, .unused = "qwx"},
    /* Romanian */
    {REGION_CENTRAL, .uses = {u"Că. Lă$ .ţi", u"ş .ţV $îC CâC", u"ă ţ î â"}, .unused = "kqwy"},
    /* Albanian */
    {REGION_CENTRAL, .uses = {u"Cë.", u"", u"ç ë"}, .unused = "w"},

    /* Lithuanian */
    {REGION_BALTIC, .uses = {u"Cė. š Lų$", u"ž .či .ūC Lą$ $į. Cį$", u"ą ę č ų ė ū"},
     .unused = "qwx"},
    /* Latvian */
    {REGION_BALTIC, .uses = {u"ā .ēC .īC", u"š .ūC ņ ļ Cē$ Cī$", u"ž ķ ģ č ē ī ū"},
     .unused = "qwxy"},
    /* Estonian */
    {REGION_BALTIC, .uses = {u"ä ü CõL", u"ö $õL õõC", u"š ž"}, .unused = "cqwxyz"},

    {REGION_TURKISH, .uses = {u"CıC Cı$ ü ş", u"ç Vğ. .öC $ıC", u"â î û i ı"}, .unused = "qwx"},

    {REGION_VIETNAMESE,
     .uses = {u"V\u0300. V\u0301. V\u0323. V\u0309. $đV ư ê ô", u"V\u0303. ơ â ă à á",
              u"è é í ó ù ú"},
     .unused = "fjwz"},

    /* Russian and Bulgarian */
    {REGION_CYRILLIC,
     .uses = {u"о е а и н т с р л к в", u"м д п у я Cы. б г з ч Vй. х ж ш Cь.",
              u"ю ц щ $э. ф Cъ. ё Vэ."},
     .unused = ""},
    /* Ukrainian and Belarusian */
    {REGION_CYRILLIC,
     .uses = {u"о а и і н т с р л к в е", u"м д п у я б г з ч й х ж ш Cь. ц",
              u"ю щ ф є ї ґ Vў. Cы. э ё"},
     .unused = ""},
    /* Serbian and Macedonian */
    {REGION_CYRILLIC,
     .uses = {u"о е а и н т с р л к в", u"м д п у ј б г з ч ш ц", u"х ж ф љ њ ћ ђ џ ќ ѓ ѕ"},
     .unused = ""},

    {REGION_GREEK,
     .uses = {u"α ο ι ε τ .σL ν ρ κ Lς$ λ μ", u"π η υ ά έ ί ό ή ύ γ δ ω χ θ φ",
              u"ώ β ξ ζ ψ Vϊ. Vϋ. Vΐ. σ"},
     .unused = "", .stresses = u"άέήίόύώΐΰ"},

    {REGION_HEBREW,
     .uses = {u"י ו ה ל ר ת ב .מL א ש", u".נL ע ד ח ק .פL .כL ס ג ט Lם$ Lן$",
              u"ז .צL Lך$ Lף$ Lץ$ פ"},
     .unused = ""},

    {REGION_ARABIC,
     .uses =
         {u"ا ل ي م و ن ر ب ت", u"Lة$ ع د س ف ه ك ق أ ح ج ش ط ص خ ز ک",
          u"Lى$ إ ذ ث ض غ ظ ء ئ ؤ آ پ چ ژ گ \u200C L\u064E. L\u064F. L\u0650. L\u0651. L\u064B."},
     .unused = ""},

    {REGION_THAI,
     .uses = {u"Lา. น ร ก อ เ ง ม L\u0E48. L\u0E49. L\u0E31L",
              u"ย ว ล ด ท ต ส ห บ ป ค จ พ ข ช .แL .ไL .โL .ใL Lะ. Lำ. L\u0E34. L\u0E35. L\u0E37. "
              u"L\u0E38. "
              u"L\u0E39. L\u0E47. L\u0E4C.",
              u"ถ ซ ผ ฟ ณ ศ ษ ภ ธ ญ ฐ ฝ ฉ ฮ ฤ ๆ L\u0E36. L\u0E4A. L\u0E4B."},
     .unused = ""},
};

const int ORTHOGRAPHY_COUNT = COUNT_OF(ORTHOGRAPHIES);
