//! Bank transfers: the codes that ask for one, and telling whose a credit on a statement is.

mod codes;
mod matching;
mod transfer;

pub use codes::{CodeKind, TransferDetails};
pub use matching::{Candidate, Clue, Debtor, EarlierPayment, Matcher, Suggestion, Verdict};
pub use transfer::{StatementFormat, Transfer, find_repeats, names_reversal};
