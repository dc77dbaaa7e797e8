//! The company that runs Dunlin.

use super::Region;
use crate::money::Currency;

/// Who issues the invoices.
#[derive(Debug, Clone)]
pub struct Company {
    pub name: String,
    pub document: Option<String>,
    pub address: Option<String>,
    pub email: Option<String>,
    /// How to pay an invoice that has no gateway.
    pub payment_instructions: Option<String>,
    /// What a tenant or a price has where it names none.
    pub region: Region,
    pub currency: Currency,
}
