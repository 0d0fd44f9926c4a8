// Written by `npm run fonts`.
import type { FaceDefinition } from '../../../core/text/font-definition.js';

export const interFaces: readonly FaceDefinition[] = [
  {
    weight: 400,
    unicodeRange: 'U+0000-00FF,U+0131,U+0152-0153,U+02BB-02BC,U+02C6,U+02DA,U+02DC,U+0304,U+0308,U+0329,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215,U+FEFF,U+FFFD',
    metrics: {"unitsPerEm":2048,"ascent":1984,"descent":494,"advances":[576,589,954,1297,1314,2011,1319,614,747,747,1026,1355,590,942,590,738,1292,833,1249,1265,1323,1215,1270,1159,1267,1270,590,618,1355,1355,1355,1047,1978,1413,1340,1496,1478,1231,1209,1528,1522,550,1169,1376,1158,1850,1543,1566,1308,1566,1318,1314,1322,1524,1413,2018,1397,1390,1288,747,738,747,965,934,661,1150,1254,1170,1254,1194,758,1256,1211,496,496,1124,496,1794,1210,1228,1254,1254,771,1081,670,1211,1151,1676,1118,1151,1131,873,681,873,1355,1770,1355,1328,1328,1328,1328,1328,1328,1328,1328,1328,1328],"kerning":[["F","A",-186],["PY","A",-151],["V","A",-140],["vwy","A",-139],["W","A",-116],["r","A",-81],["bcefop","A",-69],["CJU","A",-40],["A","A",30],["G","AVY",-46],["DOQ","AX",-70],["T","A…",-174],["Y","CGJOQ",-69],["…","CGOQ",-90],["AX","CGOQ",-70],["VZ","CGOQ",-69],["T","CGOQ",-61],["L","CGOQ",-58],["T","J",-186],["F","J",-139],["fvyW","J",-128],["w","J",-116],["r","JT",-116],["PV","J…",-197],["KX","S",-20],["L","T",-197],["A","T",-174],["bceop","T",-160],["ahmn","T",-140],["x","T",-128],["kB","T",-116],["gquw","T",-104],["X","T",-81],["tz","T",-69],["DGOQ","T",-61],["S","T",-10],["Y","T",40],["s","TY",-151],["vy…","TY",-69],["A","V",-140],["s","V",-93],["R","V",-34],["V","V",30],["abcehmnop","VW",-104],["DOQ","VY",-69],["A","W",-116],["s","W",-69],["W","W",50],["bceop","X",-58],["S","X",-20],["CG","X",-11],["bceop","Y",-174],["ahmnA","Y",-151],["u","Y",-116],["L","Y",-69],["R","Y",-49],["t","Y",-32],["f","Y",20],["T","Y",40],["rw","Z",-69],["T","a",-150],["Y","a",-145],["X","a",-116],["F","a",-50],["f","a",-32],["vyR","a",-10],["t","a",10],["bceop","a",20],["VW","acdegoq",-104],["r","bfhjklmnprtvxyBDEFHIKLMNPR",32],["vy","bhklBDEFHIKLMNPR",10],["T","cdegoq",-160],["Y","cdegoq",-157],["F","cdegoq",-81],["f","cdegoq",-60],["X","cdegoq",-58],["kx","cdegoq",-46],["vy","cdegoq",-40],["w","cdegoq",-37],["r","cdegoq",-34],["zR","cdegoq",-30],["P","cdegoq",-11],["t","cdegoqsVW",-20],["K","cdegoqvy",-81],["f","f",-80],["t","f",-50],["vy","ft",30],["x","ft",40],["Y","i",-58],["A","i",11],["r","i",20],["K","i",32],["t","j",20],["T","mnpr",-116],["Y","mnpr",-80],["W","mnpr",-70],["F","mnpr",-60],["Y","s",-139],["V","s",-93],["W","s",-69],["f","s",-46],["T","su",-151],["T","t",-209],["f","t",-70],["L","t",-46],["dlHIMN","t",30],["A","tU",-40],["Y","u",-81],["K","uCGOQ",-69],["F","uvyz",-69],["T","vwxy",-128],["A","vwy",-139],["bceop","vy",-40],["ahmn","vy",-30],["dlHIMN","vy",10],["t","vy",40],["L","vyV",-139],["K","w",-128],["bceop","w",-37],["r","w",17],["ft","w",30],["bceop","x",-46],["T","z",-93],["bceop","z",-30],["WY","…",-197],["F","…",-174],["vwy","…",-151],["r","…",-128],["f","…",-116],["DOQ","…",-90],["JU","…",-69]]},
    load: () => import('@fontsource/inter/files/inter-latin-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+20-7e,U+2026,U+2212', load: () => import('./ascii-400.js') },
      { unicodeRange: 'U+a0-ac,U+ae-ff,U+131,U+152-153,U+2013-2014,U+2018-201a,U+201c-201e,U+2022,U+2032-2033,U+2039-203a,U+20ac,U+2122,U+2191,U+2193', load: () => import('./latin-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0000-00FF,U+0131,U+0152-0153,U+02BB-02BC,U+02C6,U+02DA,U+02DC,U+0304,U+0308,U+0329,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215,U+FEFF,U+FFFD',
    metrics: {"unitsPerEm":2048,"ascent":1984,"descent":494,"advances":[485,692,1130,1329,1341,2080,1376,694,772,772,1145,1390,684,958,684,795,1381,883,1290,1322,1385,1274,1330,1191,1333,1330,684,702,1390,1390,1390,1146,2081,1529,1355,1515,1479,1244,1202,1537,1530,575,1197,1473,1158,1908,1561,1578,1327,1591,1345,1341,1367,1499,1529,2125,1512,1497,1360,772,795,772,997,975,748,1189,1291,1205,1291,1220,815,1294,1275,555,555,1188,555,1869,1275,1256,1291,1291,834,1147,750,1275,1228,1741,1188,1233,1173,960,761,960,1390,2052,1390,1324,1324,1324,1324,1324,1324,1324,1324,1324,1324],"kerning":[]},
    load: () => import('@fontsource/inter/files/inter-latin-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+20-7e,U+2026,U+2212', load: () => import('./ascii-700.js') },
      { unicodeRange: 'U+a0-ac,U+ae-ff,U+131,U+152-153,U+2013-2014,U+2018-201a,U+201c-201e,U+2022,U+2032-2033,U+2039-203a,U+20ac,U+2122,U+2191,U+2193', load: () => import('./latin-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C0,U+2113,U+2C60-2C7F,U+A720-A7FF',
    load: () => import('@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+100-130,U+132-148,U+14a-151,U+154-17f,U+218-21b', load: () => import('./latin-a-400.js') },
      { unicodeRange: 'U+180-19f,U+1a2-1ae,U+1b1-1c3,U+1c5-217,U+21c-24f,U+259', load: () => import('./latin-b-400.js') },
      { unicodeRange: 'U+1e00-1e9b,U+1e9d-1e9f', load: () => import('./latin-additional-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C0,U+2113,U+2C60-2C7F,U+A720-A7FF',
    load: () => import('@fontsource/inter/files/inter-latin-ext-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+100-130,U+132-148,U+14a-151,U+154-17f,U+218-21b', load: () => import('./latin-a-700.js') },
      { unicodeRange: 'U+180-19f,U+1a2-1ae,U+1b1-1c3,U+1c5-217,U+21c-24f,U+259', load: () => import('./latin-b-700.js') },
      { unicodeRange: 'U+1e00-1e9b,U+1e9d-1e9f', load: () => import('./latin-additional-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB',
    load: () => import('@fontsource/inter/files/inter-vietnamese-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+1a0-1a1,U+1af-1b0,U+1ea0-1ef9,U+20ab', load: () => import('./vietnamese-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB',
    load: () => import('@fontsource/inter/files/inter-vietnamese-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+1a0-1a1,U+1af-1b0,U+1ea0-1ef9,U+20ab', load: () => import('./vietnamese-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF',
    load: () => import('@fontsource/inter/files/inter-greek-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+384-38a,U+38c,U+38e-3a1,U+3a3-3ce', load: () => import('./greek-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF',
    load: () => import('@fontsource/inter/files/inter-greek-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+384-38a,U+38c,U+38e-3a1,U+3a3-3ce', load: () => import('./greek-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116',
    load: () => import('@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+400-45f,U+490-491,U+4b0-4b1,U+2116', load: () => import('./cyrillic-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116',
    load: () => import('@fontsource/inter/files/inter-cyrillic-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+400-45f,U+490-491,U+4b0-4b1,U+2116', load: () => import('./cyrillic-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F',
    load: () => import('@fontsource/inter/files/inter-cyrillic-ext-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+492-49d,U+4a0-4af,U+4b2-4ff,U+20b4', load: () => import('./cyrillic-ext-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F',
    load: () => import('@fontsource/inter/files/inter-cyrillic-ext-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+492-49d,U+4a0-4af,U+4b2-4ff,U+20b4', load: () => import('./cyrillic-ext-700.js') },
    ],
  },
];
