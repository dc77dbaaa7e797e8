//! A marketplace's stores: their accounts, their sales, and telling them of paid orders.

mod editing;
pub mod orders;
pub mod selling;
mod views;

use dunlin_domain::marketplace::Fee;
use secrecy::SecretString;

pub use editing::{Adoption, SavedStore, StoreEdit, adopt, connect, delete, edit, rotate_secret};
pub use views::{Store, find, list, owned_by};

#[derive(Debug, Clone)]
pub struct Marketplace {
    pub fee: Fee,
    /// Stripe's id of the price that sellers pay the platform.
    pub platform_price_id: Option<String>,
    /// Whether a seller's own word for their domain is enough to share the platform's secret.
    pub trusts_sellers: bool,
    pub shared_secret: Option<SecretString>,
    pub dispatch_path: String,
    pub signature_header: String,
}
