//! The geometry of a grid. Cells count from 0, row after row, and values from 1.

#[derive(Clone, Copy)]
pub struct Shape {
    /// The side of a box: 3 in a newspaper.
    pub order: usize,
    /// The side of the grid, and its highest value.
    pub side: usize,
}

impl Shape {
    pub fn with_side(side: usize) -> Self {
        Self { order: side.isqrt(), side }
    }

    pub fn cells(self) -> usize {
        self.side * self.side
    }

    /// A cell's row, column and box. Rows are the units from 0, then come the columns, and then the boxes.
    pub fn units_of(self, cell: usize) -> [usize; 3] {
        let Self { order, side } = self;
        let (row, column) = (cell / side, cell % side);
        [row, side + column, 2 * side + row / order * order + column / order]
    }

    pub fn cells_of(self, unit: usize) -> impl Iterator<Item = usize> + Clone {
        let Self { order, side } = self;
        let index = unit % side;
        (0..side).map(move |place| match unit / side {
            0 => index * side + place,
            1 => place * side + index,
            _ => (index / order * order + place / order) * side + index % order * order + place % order,
        })
    }
}
