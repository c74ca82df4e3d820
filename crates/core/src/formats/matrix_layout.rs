//! TSPLIB's nine ways of writing a matrix.

/// Which entries stand in the file, row by row. A triangle by columns is its mirror image by rows.
#[derive(Clone, Copy)]
pub struct Layout {
    lower: bool,
    diagonal: bool,
    upper: bool,
}

impl Layout {
    pub const FULL: Self = Self { lower: true, diagonal: true, upper: true };
    pub const NAMES: &str = "FULL_MATRIX, or UPPER or LOWER with _ROW, _COL, _DIAG_ROW or _DIAG_COL";

    pub fn named(name: &str) -> Option<Self> {
        let (lower, diagonal, upper) = match name {
            "FULL_MATRIX" => return Some(Self::FULL),
            "LOWER_ROW" | "UPPER_COL" => (true, false, false),
            "UPPER_ROW" | "LOWER_COL" => (false, false, true),
            "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => (true, true, false),
            "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => (false, true, true),
            _ => return None,
        };
        Some(Self { lower, diagonal, upper })
    }

    pub fn entries(self, nodes: usize) -> usize {
        let triangle = nodes * nodes.saturating_sub(1) / 2;
        triangle * (usize::from(self.lower) + usize::from(self.upper)) + nodes * usize::from(self.diagonal)
    }

    /// Full rows from exactly [`Layout::entries`] values.
    pub fn unfold(self, nodes: usize, values: &[f64]) -> Vec<Vec<f64>> {
        let cells = (0..nodes).flat_map(|row| (0..nodes).map(move |column| (row, column)));
        let written = cells.filter(|(row, column)| match column.cmp(row) {
            std::cmp::Ordering::Less => self.lower,
            std::cmp::Ordering::Equal => self.diagonal,
            std::cmp::Ordering::Greater => self.upper,
        });
        let mut matrix = vec![vec![0.0; nodes]; nodes];
        for ((row, column), &value) in written.zip(values) {
            matrix[row][column] = value;
            if self.lower != self.upper {
                matrix[column][row] = value;
            }
        }
        matrix
    }
}
