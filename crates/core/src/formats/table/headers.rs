//! What a column's header says that it holds.

use super::{
    cells::{Cell, Row},
    clock::Moment,
    columns::Role,
    numbers::{is_blank, is_number},
};

/// Without spaces, signs or units. Of two columns with one role, the earlier synonym wins.
const SYNONYMS: [(Role, &str); 12] = [
    (
        Role::X,
        "x xcoord xcoordinate coordx coordinatex xpos posx xposition positionx xc cx easting east xkoordinate abscissa \
         abscisse rechtswert 横坐标 x坐标",
    ),
    (
        Role::Y,
        "y ycoord ycoordinate coordy coordinatey ypos posy yposition positiony yc cy northing north ykoordinate ordinate \
         ordonnée hochwert 纵坐标 y坐标",
    ),
    (
        Role::Latitude,
        "latitude lat breite breitengrad latitud latitudine breedtegraad enlem lintang szerokość широта 纬度 緯度 위도 vĩđộ",
    ),
    (
        Role::Longitude,
        "longitude lon lng long länge längengrad longitud longitudine lengtegraad boylam bujur długość долгота 经度 経度 \
         經度 경도 kinhđộ laenge",
    ),
    (
        Role::Demand,
        "demand demands dem q qty quantity load weight volume amount order orders delivery need units bedarf nachfrage \
         menge demanda demande d domanda vraag talep permintaan popyt zapotrzebowanie спрос 需求 需求量 需要 수요 nhucầu \
         cantidad quantidade quantité quantità gewicht peso poids pallets paletten packages parcels boxes",
    ),
    (
        Role::Capacity,
        "capacity cap vehiclecapacity kapazität capacidad capacité capacidade capacità capaciteit kapasite kapasitas \
         capacities 容量",
    ),
    (
        Role::Ready,
        "ready readytime earliest earliesttime windowstart timewindowstart twstart open opens starttime timefrom twfrom \
         twopen opening twearly early start frühestens beginn von inicio início début apertura desde",
    ),
    (
        Role::Due,
        "due duedate duetime latest latesttime windowend timewindowend twend close closes deadline endtime timeto twto \
         twclose closing twlate late end spätestens ende bis fin fim cierre chiusura hasta",
    ),
    (
        Role::Service,
        "service servicetime serviceduration servicetimes servicezeit servicio serviço dwell unloading 服务时间",
    ),
    (Role::Type, "type kind role nodetype category typ tipo"),
    (Role::Depot, "isdepot depot"),
    (
        Role::Label,
        "name label city customer customername location place site stop point node town client store kunde stadt \
         id customerid custno custid customerno nodeid locationid cityid no nr number num index i n names labels nombre \
         nom nome naam nama cliente ciudad ville ort",
    ),
];
/// A header with one of these is about something else than its other words say, as `order id` is no demand.
const OTHER_MATTERS: [&str; 8] = ["id", "no", "nr", "number", "code", "address", "cost", "price"];
/// Added to the rank of a synonym that is only the first word of a header, and twice for a later word.
const PARTLY: usize = 100;

/// A header without what follows in brackets, and with letters and digits only.
pub fn key(header: &str) -> String {
    let name = header.split(['(', '[']).next().unwrap_or_default();
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// In lower case, from `stop_lat`, `Stop Lat` or `stopLat`.
pub fn words(header: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in header.chars().take(200) {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    spaced
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

pub fn has_word(header: &str, wanted: &[&str]) -> bool {
    words(header).iter().any(|word| wanted.contains(&word.as_str()))
}

/// A header's role, and its rank as a name for that, the best being 0. It may have a prefix or a unit.
pub fn named(header: &str) -> Option<(Role, usize)> {
    let find = |key: &str| {
        SYNONYMS
            .iter()
            .find_map(|(role, names)| Some((*role, names.split(' ').position(|name| name == key)?)))
    };
    if is_number(header) {
        return None;
    }
    let by_word = |(place, word): (usize, &String)| {
        let (role, rank) = find(word)?;
        let fits = match role {
            Role::Depot | Role::Type => false,
            Role::Label => ["name", "id", "label"].contains(&word.as_str()),
            Role::Demand
                if has_word(header, &["time", "date", "window"]) || (place > 0 && word.len() == 1) =>
            {
                false
            }
            _ => !has_word(header, &OTHER_MATTERS),
        };
        fits.then_some((role, rank + PARTLY * (1 + usize::from(place > 0))))
    };
    // In `delivery latitude` and `service start`, the role that comes earlier in the list is meant.
    let order = |&(role, rank): &(Role, usize)| (SYNONYMS.iter().position(|entry| entry.0 == role), rank);
    find(&key(header)).or_else(|| words(header).iter().enumerate().filter_map(by_word).min_by_key(order))
}

pub fn is_demand(header: &str) -> bool {
    named(header).is_some_and(|(role, _)| role == Role::Demand) && header.chars().count() > 1
}

/// The role of each column. One that its header names only in part must also hold what that role needs.
pub fn roles(header: &[Cell], rows: &[Row]) -> Vec<Role> {
    let holds_numbers = |column: usize| {
        let mut filled = rows.iter().map(|row| row.cell(column)).filter(|cell| !is_blank(cell)).peekable();
        filled.peek().is_none() || filled.any(|cell| is_number(cell) || Moment::parse(cell).is_some())
    };
    let name = |(column, cell): (usize, &Cell)| {
        named(cell).filter(|&(role, rank)| {
            rank < PARTLY || role == Role::Label || role == Role::Service || holds_numbers(column)
        })
    };
    let names: Vec<_> = header.iter().enumerate().map(name).collect();
    let mut roles = vec![Role::Ignore; header.len()];
    for (role, _) in SYNONYMS {
        let rank = |column: usize| names[column].filter(|name| name.0 == role).map(|name| (name.1, column));
        if let Some((_, column)) = (0..header.len()).filter_map(rank).min() {
            roles[column] = role;
        }
    }
    roles
}

pub fn is_point(header: &str) -> bool {
    const NAMES: &str = "coordinates coordinate coords coord position pos xy location point gps geometry wkt koordinaten \
                         coordenadas coordonnées";
    stated_axes(header).is_some() || NAMES.split(' ').any(|name| name == key(header))
}

/// The order that a header such as `lat, lon` gives to a pair.
pub fn stated_axes(header: &str) -> Option<[&'static str; 2]> {
    let header = header.to_lowercase();
    let latitude = header.find("lat")?;
    let longitude = header.find("lon").or(header.find("lng"))?;
    Some(if latitude < longitude { ["latitude", "longitude"] } else { ["longitude", "latitude"] })
}

pub fn is_window(header: &str) -> bool {
    const WORDS: [&str; 9] =
        ["window", "windows", "timewindow", "tw", "slot", "timeslot", "zeitfenster", "ventana", "horario"];
    let is_one_end = named(header).is_some_and(|(role, _)| matches!(role, Role::Ready | Role::Due));
    (has_word(header, &WORDS) && !is_one_end)
        || ["time", "hours", "openinghours", "deliverytime"].contains(&key(header).as_str())
}

/// `h`, `min` or `s`, if the text names a unit of time.
pub fn unit_word(text: &str) -> Option<&'static str> {
    let units: [&[&'static str]; 3] = [
        &["min", "mins", "minute", "minutes", "minuten", "minutos"],
        &["h", "hr", "hrs", "hour", "hours", "stunden", "horas"],
        &["s", "sec", "secs", "second", "seconds"],
    ];
    units.into_iter().find(|names| has_word(text, names)).map(|names| names[0])
}
