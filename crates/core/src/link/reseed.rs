//! The same run on another instance from the same generator.

use super::{envelope, fields};
use crate::error::Result;

/// Changes the generator's seed, and keeps what the link says beyond the recipe, such as another capacity.
pub fn reseeded(address: &str, seed: u32) -> Result<String> {
    let mut all: Vec<_> = envelope::open(address)?.split('&').map(str::to_owned).collect();
    if let Some(recipe) = all.first_mut().filter(|field| field.starts_with("g=")) {
        let (problem, mut params) = fields::read_call(&recipe[2..])?;
        params.insert("seed".to_owned(), f64::from(seed).into());
        *recipe = format!("g={}", fields::write_call(&problem, &params));
    }
    Ok(envelope::seal(&all))
}
