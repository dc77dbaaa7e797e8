//! The back office's collections. A document holds only what its SQL selects, so no query can
//! reach anything else.

use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::page::{Page, PageRequest};
use serde_json::Value;

use crate::query::Kind::{Id, Number, Switch, Text, Time};
use crate::query::{self, Fields, Sql};

pub struct Collection {
    pub(crate) sql: &'static str,
    pub(crate) fields: Fields,
    pub(crate) order: &'static str,
}

pub const ADMINS: Collection = Collection {
    sql: "SELECT id AS _id, username, email, 'admin' AS user_type, name, avatar_id, role::text,
              deactivated_at IS NULL AS enable, created_at, updated_at
          FROM users
          WHERE role IS NOT NULL",
    fields: &[
        ("_id", Id),
        ("username", Text),
        ("email", Text),
        ("user_type", Text),
        ("name", Text),
        ("avatar_id", Id),
        ("role", Text),
        ("enable", Switch),
        ("created_at", Time),
        ("updated_at", Time),
    ],
    order: "_id",
};

/// Staff and members alike, for a user's own document.
pub const USERS: Collection = Collection {
    sql: "SELECT id AS _id, username, email, name, avatar_id, role::text,
              CASE WHEN role IS NULL THEN 'customer' ELSE 'admin' END AS user_type,
              deactivated_at IS NULL AS enable, created_at, updated_at
          FROM users",
    ..ADMINS
};

pub const CUSTOMERS: Collection = Collection {
    sql: "SELECT customers.id AS _id, username, email, 'customer' AS user_type, name,
              name AS full_name, tax_id, phone, external_id, user_id, avatar_id,
              email_verified_at IS NOT NULL AS email_verified, email_verified_at,
              status IN ('active', 'provisioning') AS enable,
              CASE WHEN back_office_status IN ('active', 'pending') THEN summaries.subscription_id END
                  AS current_subscription_id,
              created_at, updated_at
          FROM customers
          LEFT JOIN summaries USING (subscription_id)",
    fields: &[
        ("_id", Id),
        ("username", Text),
        ("email", Text),
        ("user_type", Text),
        ("name", Text),
        ("full_name", Text),
        ("tax_id", Text),
        ("phone", Text),
        ("external_id", Text),
        ("user_id", Id),
        ("avatar_id", Id),
        ("email_verified", Switch),
        ("email_verified_at", Time),
        ("enable", Switch),
        ("current_subscription_id", Id),
        ("created_at", Time),
        ("updated_at", Time),
    ],
    order: "_id",
};

pub const SUBSCRIPTIONS: Collection = Collection {
    sql: "SELECT summary.subscription_id AS _id, summary.tenant_id AS customer_id, slug AS plan_id,
              back_office_status::text AS status, summary.gateway::text, method::text AS payment_method,
              amount, summary.currency, started_at, expires_at, canceled_at AS cancelled_at,
              has_chargeback, chargeback_count, payment_failures, refunded AS total_refunded,
              last_paid_at AS last_payment_at,
              CASE summary.gateway WHEN 'stripe' THEN gateway_subscription_id END
                  AS stripe_subscription_id,
              CASE summary.gateway WHEN 'asaas' THEN gateway_subscription_id END
                  AS asaas_subscription_id,
              started_at AS created_at, subscriptions.updated_at
          FROM summaries AS summary
          LEFT JOIN subscriptions ON subscriptions.id = subscription_id
          LEFT JOIN plan_versions ON plan_versions.id = summary.plan_version_id
          LEFT JOIN plans ON plans.id = plan_id",
    fields: &[
        ("_id", Id),
        ("customer_id", Id),
        ("plan_id", Text),
        ("status", Text),
        ("gateway", Text),
        ("payment_method", Text),
        ("amount", Number),
        ("currency", Text),
        ("started_at", Time),
        ("expires_at", Time),
        ("cancelled_at", Time),
        ("has_chargeback", Switch),
        ("chargeback_count", Number),
        ("payment_failures", Number),
        ("total_refunded", Number),
        ("last_payment_at", Time),
        ("stripe_subscription_id", Text),
        ("asaas_subscription_id", Text),
        ("created_at", Time),
        ("updated_at", Time),
    ],
    order: "_id",
};

impl Collection {
    /// The documents that match every one of some queries.
    pub async fn find(
        &self,
        billing: &Billing,
        queries: &[Value],
        sort: &str,
        page: PageRequest,
    ) -> Result<Page<Value>> {
        let mut listing = self.select("to_jsonb(page) FROM (SELECT *", queries)?;
        query::push_order(listing.push(" ORDER BY "), self.fields, sort)?;
        listing
            .push(self.order)
            .push(" LIMIT ")
            .push_bind(page.size)
            .push(" OFFSET ")
            .push_bind(page.offset())
            .push(") AS page");
        let documents = listing
            .build_query_scalar()
            .persistent(false)
            .fetch_all(&billing.pool)
            .await?;
        let total = self
            .select("count(*)", queries)?
            .build_query_scalar()
            .persistent(false)
            .fetch_one(&billing.pool)
            .await?;
        Ok(page.of(documents, total))
    }

    pub(crate) fn select(&self, what: &'static str, queries: &[Value]) -> Result<Sql> {
        let mut sql = Sql::new(format!(
            "SELECT {what} FROM ({}) AS document WHERE true",
            self.sql
        ));
        for query in queries {
            query::push_filter(sql.push(" AND "), self.fields, query)?;
        }
        Ok(sql)
    }
}
