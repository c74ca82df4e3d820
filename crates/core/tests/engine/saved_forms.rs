//! The many forms in which the same few stops arrive. The fuzzer mutates these too.

/// Mill at (0, 0), Shop at (3, 4) and Farm at (-6, 8), with the demands 0, 2 and 5.
pub const POINTS: &[&str] = &[
    "| name | x | y | demand |\n|:--|--:|---|---|\n| **Mill** | 0 | 0 | 0 |\n| Shop | 3 | 4 | 2 |\n| Farm | -6 | 8 | 5 |",
    "Stop,Mill,Shop,Farm\nX,0,3,-6\nY,0,4,8\nDemand,0,2,5",
    "Müşteri;konum_x;konum_y;Talep\nMill;0;0;0\nShop;3;4;2\nFarm;-6;8;5",
    "siteName,siteX,siteY,dailyDemand\nMill,0,0,0\nShop,3,4,2\nFarm,-6,8,5",
    "name,note,x,y,demand\nMill,\"by the\nriver\",0,0,0\nShop,\"a\nb\",3,4,2\nFarm,\"c\nd\",-6,8,5",
    "name,position,demand\nMill,0 0,0\nShop,3 4,2\nFarm,-6 8,5",
    "name,geometry,demand\nMill,POINT (0 0),0\nShop,POINT(3 4),2\nFarm,POINT (-6 8),5",
    "name,x,y,demand\nMill,0,0,0\nShop,3,4,2\nFarm,-6,8,5\n\n\n,,,4711",
    r#"[{"name":"Mill","x":0,"y":0,"demand":0},{"y":4,"x":3,"name":"Shop","demand":2},{"name":"Farm","x":-6,"y":8,"demand":5}]"#,
    r#"{"capacity":9,"depot":{"name":"Mill","at":{"x":0,"y":0}},"stops":[{"name":"Shop","at":{"x":3,"y":4},"demand":2},{"name":"Farm","at":{"x":-6,"y":8},"demand":5}]}"#,
    "{'Mill': (0, 0, 0), 'Shop': (3, 4, 2), 'Farm': (-6, 8, 5),}",
    "names = ['Mill', 'Shop', 'Farm']\ncoords = np.array([(0, 0), (3, 4), (-6, 8)])  # km\ndemands = [0, 2, 5]",
    r#"{"name":["Mill","Shop","Farm"],"x":[0,3,-6],"y":[0,4,8],"demand":[0,2,5]}"#,
];

/// The same places, without labels or demands.
pub const BARE_POINTS: &[&str] = &[
    "[(0, 0), (3, 4), (-6, 8)]",
    "[[0,0],[3,4],[-6,8]]",
    "[[ 0.  0.]\n [ 3.  4.]\n [-6.  8.]]",
    "(0, 0) (3, 4) (-6, 8)",
    "x = [0, 3, -6]\ny = [0, 4, 8]",
    "0,1\n0.0,0.0\n3.0,4.0\n-6.0,8.0",
    ",0,1\n0,0,0\n1,3,4\n2,-6,8",
    "MULTIPOINT ((0 0), (3 4), (-6 8))",
    "DIMENSION: 3\n1 0 0\n2 3 4\n3 -6 8",
];

/// Mill at 52.52 N 13.41 E, and Shop at 52.39 N 13.06 E.
pub const DEGREES: &[&str] = &[
    "stop_name,stop_lat,stop_lon\nMill,52.52,13.41\nShop,52.39,13.06",
    "Nama;Lintang;Bujur\nMill;52,52° N;13,41° E\nShop;52,39° N;13,06° E",
    "name,coordinates\nMill,\"52.52, 13.41\"\nShop,\"52.39, 13.06\"",
    "name;lon/lat\nMill;13.41,52.52\nShop;13.06,52.39",
    "WKT,name\nPOINT (13.41 52.52),Mill\nPOINT (13.06 52.39),Shop",
    r#"<gpx><wpt lat="52.52" lon="13.41"><name>Mill</name></wpt><wpt lat="52.39" lon="13.06"><name>Shop</name></wpt></gpx>"#,
    "<kml><Placemark><name>Mill</name><Point><coordinates>13.41,52.52,0</coordinates></Point></Placemark>\n\
     <Placemark><name><![CDATA[Shop]]></name><Point><coordinates> 13.06,52.39 </coordinates></Point></Placemark></kml>",
    r#"{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Mill"},"geometry":{"type":"Point","coordinates":[13.41,52.52]}},{"type":"Feature","properties":{"name":"Shop"},"geometry":{"type":"Point","coordinates":[13.06,52.39,40]}}]}"#,
];

/// The distances 4, 6 and 3 between three nodes, which are A, B and C where they have labels.
pub const MATRICES: &[&str] = &[
    "9999 4 6\n4 9999 3\n6 3 9999",
    "INF,4,6\n4,INF,3\n6,3,INF",
    "[[0, 4, 6],\n [4, 0, 3],\n [6, 3, 0]]",
    "{'A': {'B': 4, 'C': 6}, 'B': {'A': 4, 'C': 3}, 'C': {'A': 6, 'B': 3}}",
    "data['distance_matrix'] = [[0, 4, 6], [4, 0, 3], [6, 3, 0]]\ndata['depot'] = 0",
    r#"{"code":"Ok","distances":[[0,4,6],[4,0,3],[6,3,0]],"durations":[[0,1,2],[1,0,1],[2,1,0]]}"#,
    ",A,B,C\nA,0,4,6\nB,0,0,3\nC,0,0,0",
    "Place,C,Notes,A,B\nA,6,gate,0,4\nB,3,,4,0\nC,0,,6,3",
    ",A,B\nB,4\nC,6,3",
    "from,to,km\nA,B,4\nA,C,6\nC,B,3",
    "A B 4\nA C 6\nB C 3",
    "3 3\n1 2 4\n1 3 6\n2 3 3",
];

/// A depot that is open from 8:00 to 17:00, and a stop of 10 minutes between 13:20 and 13:50, with the latter as shown.
pub const WINDOWS: &[(&str, &str)] = &[
    ("x,y,ready,due,service\n0,0,08:00,17:00,\n3,4,13:20,13:50,10", "13:50"),
    ("x,y,Time window,service\n0,0,8:00-17:00,0\n3,4,13:20 – 13:50,0:10", "13:50"),
    ("x,y,start_time,end_time,service (s)\n0,0,8 am,5 pm,0\n3,4,1:20 PM,1:50 PM,600", "1:50 PM"),
    (
        "x;y;von;bis;service\n0;0;29.02.2024 08:00;29.02.2024 17:00;\n3;4;29.02.2024 13:20;13:50;10 min",
        "29.02.2024 13:50",
    ),
    (
        "x,y,ready,due,service\n0,0,2026-03-01T08:00Z,2026-03-01T17:00Z,0\n3,4,2026-03-01T14:20+01:00,2026-03-01T13:50Z,10",
        "2026-03-01T13:50",
    ),
];
