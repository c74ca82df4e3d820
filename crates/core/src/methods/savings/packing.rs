//! The look-ahead for a limited fleet. Savings alone would fill some vehicles so far that the routes left over fit
//! into none, so a merge is refused if the routes could be packed into the vehicles before it and not after it.

/// With more routes than this, packing is too slow to repeat for every pair, and small loads fit anywhere.
const MOST_ROUTES: usize = 250;

/// A route's two ends and its load.
pub type Parcel = ([usize; 2], f64);

#[derive(Debug, Clone)]
pub struct Packing {
    pub vehicles: usize,
    room: f64,
    /// The routes, each with its vehicle. Empty while no packing is known.
    packed: Vec<(Parcel, usize)>,
}

impl Packing {
    pub fn new(vehicles: usize, room: f64) -> Self {
        Self { vehicles, room, packed: Vec::new() }
    }

    fn find(&self, end: usize) -> Option<(Parcel, usize)> {
        self.packed.iter().copied().find(|((ends, _), _)| ends.contains(&end))
    }

    /// Whether the routes with these two ends can be joined. O(r log r) for r routes.
    pub fn allows(&self, [i, j]: [usize; 2]) -> bool {
        let Some(((first, vehicle), (second, other_vehicle))) = self.find(i).zip(self.find(j)) else {
            return true;
        };
        let others =
            self.packed.iter().map(|&(parcel, _)| parcel).filter(|parcel| ![first, second].contains(parcel));
        vehicle == other_vehicle
            || self.pack(others.chain([([i, j], first.1 + second.1)]).collect()).is_some()
    }

    /// Packs the routes afresh after the merge of `joined` into `merged`. If that fails, the two have shared a vehicle,
    /// and keep it.
    pub fn follow(
        &mut self,
        joined: [usize; 2],
        merged: Parcel,
        routes: usize,
        parcels: impl Fn() -> Vec<Parcel>,
    ) {
        if let Some(packed) = (routes <= MOST_ROUTES).then(|| self.pack(parcels())).flatten() {
            self.packed = packed;
        } else if let Some((_, vehicle)) = self.find(joined[0]) {
            self.packed.retain(|((ends, _), _)| !joined.iter().any(|end| ends.contains(end)));
            self.packed.push((merged, vehicle));
        }
    }

    pub fn start(&mut self, parcels: Vec<Parcel>) {
        self.packed =
            (parcels.len() <= MOST_ROUTES).then(|| self.pack(parcels)).flatten().unwrap_or_default();
    }

    /// Best fit decreasing: the heaviest route first, each into the fullest vehicle that has room for it.
    fn pack(&self, parcels: Vec<Parcel>) -> Option<Vec<(Parcel, usize)>> {
        // Of equal loads, the route with the lowest end. Its place in the list rides along in the lower half.
        let key = |(&([a, b], load), place): (&Parcel, u64)| {
            (!(load + 0.0).to_bits(), (a.min(b) as u64) << 32 | place)
        };
        let mut order: Vec<_> = parcels.iter().zip(0..).map(key).collect();
        crate::order::sort_pairs(&mut order);
        // Each vehicle's load, the fullest first.
        let mut fleet: Vec<_> = (0..self.vehicles.min(parcels.len())).map(|vehicle| (0.0, vehicle)).collect();
        let place = |parcel: Parcel| {
            let at = fleet.partition_point(|&(load, _)| load + parcel.1 > self.room);
            let (load, vehicle) = *fleet.get(at)?;
            let ahead = fleet[..at].partition_point(|&(other, _)| other >= load + parcel.1);
            fleet[at].0 += parcel.1;
            fleet[ahead..=at].rotate_right(1);
            Some((parcel, vehicle))
        };
        order.into_iter().map(|key| parcels[key.1 as u32 as usize]).map(place).collect()
    }
}
