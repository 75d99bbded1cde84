<!SGML "ISO 8879:1986"
  -- The reference concrete syntax over the characters of XML 1.0, with tag omission,
     short tags, no short references, and room for deeply nested property lists. --

CHARSET
  BASESET "ISO Registration Number 177//CHARSET
           ISO/IEC 10646-1:1993 UCS-4 with implementation level 3//ESC 2/5 2/15 4/6"
  DESCSET     0       9  UNUSED
              9       2       9
             11       2  UNUSED
             13       1      13
             14      18  UNUSED
             32   55264      32
          55296    2048  UNUSED
          57344    8190   57344
          65534       2  UNUSED
          65536 1048576   65536

CAPACITY SGMLREF
  TOTALCAP 99999999
  ENTCAP   99999999
  ENTCHCAP 99999999
  ELEMCAP  99999999
  GRPCAP   99999999

SCOPE DOCUMENT

SYNTAX
  SHUNCHAR NONE
  BASESET "ISO 646IRV:1991//CHARSET International Reference Version (IRV)//ESC 2/8 4/2"
  DESCSET 0 128 0
  FUNCTION RE 13
           RS 10
           SPACE 32
           TAB SEPCHAR 9
  NAMING LCNMSTRT ""
         UCNMSTRT ""
         LCNMCHAR "-."
         UCNMCHAR "-."
         NAMECASE GENERAL YES
                  ENTITY NO
  DELIM GENERAL SGMLREF
        SHORTREF NONE
  NAMES SGMLREF
  QUANTITY SGMLREF
           GRPCNT 64
           GRPGTCNT 128
           LITLEN 8192
           NAMELEN 64
           PILEN 8192
           TAGLVL 4096

FEATURES
  MINIMIZE DATATAG NO OMITTAG YES RANK NO SHORTTAG YES
  LINK SIMPLE NO IMPLICIT NO EXPLICIT NO
  OTHER CONCUR NO SUBDOC NO FORMAL NO

APPINFO NONE>
