//! Bank statements, and the credits on them that become payments.

pub mod file;
mod matcher;
mod statements;
mod transactions;

pub use statements::{MAX_BYTES, StatementOptions, StatementReport, upload};
pub(crate) use transactions::free_reversed;
pub use transactions::{
    BankTransaction, BankTransactionStatus, Resolution, TransactionView, find, list, resolve,
};
