//! Options from JSON text. The generic [`from_json`] would be compiled in its caller's crate, and so give every
//! WebAssembly module a second copy of the readers of documents and solutions.

use super::Race;
use crate::{
    error::Result,
    json::from_json,
    model::{Params, ReadOptions, Solution},
    run::RunOptions,
};

pub trait FromJson: Sized {
    fn from_json(text: &str) -> Result<Self>;
}

macro_rules! compiled_here {
    ($($options:ty),*) => {$(
        impl FromJson for $options {
            #[inline(never)]
            fn from_json(text: &str) -> Result<Self> {
                from_json(text)
            }
        }
    )*};
}

compiled_here!(Params, Race, ReadOptions, RunOptions, Solution);
