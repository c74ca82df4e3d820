//! `Clone` and `Serialize` for [`Fact`] in the page's modules.
//!
//! Derived ones would link the code for every family of facts into each module, a tenth of its size. So a family hands
//! in its own when a solver first makes one of its facts, and the linker drops those of the solvers that a module lacks.

use super::Fact;
use serde::{Serialize, Serializer};
use std::sync::OnceLock;

pub(super) struct Code {
    pub clone: fn(&Fact) -> Fact,
    pub erase: fn(&Fact) -> &dyn erased_serde::Serialize,
}

macro_rules! families {
    ($($family:ident)*) => {
        enum Family {
            $($family,)*
        }

        const FAMILIES: usize = [$(Family::$family,)*].len();

        fn family_of(fact: &Fact) -> Family {
            match fact {
                $(Fact::$family(_) => Family::$family,)*
            }
        }
    };
}

macro_rules! enrol {
    ($family:ident) => {
        linked::CODE[Family::$family as usize].get_or_init(|| linked::Code {
            clone: |fact| match fact {
                Fact::$family(own) => Fact::$family(own.clone()),
                _ => unreachable!(),
            },
            erase: |fact| match fact {
                Fact::$family(own) => own,
                _ => unreachable!(),
            },
        })
    };
}

pub(super) use {enrol, families};

pub(super) static CODE: [OnceLock<Code>; super::FAMILIES] = [const { OnceLock::new() }; super::FAMILIES];

fn code_of(fact: &Fact) -> &'static Code {
    CODE[super::family_of(fact) as usize].get().expect("a fact is made by `into`")
}

impl Clone for Fact {
    fn clone(&self) -> Self {
        (code_of(self).clone)(self)
    }
}

impl Serialize for Fact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        erased_serde::serialize((code_of(self).erase)(self), serializer)
    }
}
