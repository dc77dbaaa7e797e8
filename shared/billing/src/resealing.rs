//! Encrypting every stored secret with the newest key, so that older keys can be dropped.

use dunlin_domain::Result;
use sqlx::AssertSqlSafe;

use crate::Billing;

/// Returns how many there are. A column holds such secrets if its name begins with `sealed_`.
pub async fn reseal_all(billing: &Billing) -> Result<usize> {
    let columns = sqlx::query!(
        r#"SELECT quote_ident(table_name) AS "table!", quote_ident(column_name) AS "name!"
           FROM information_schema.columns
           WHERE table_schema = current_schema() AND starts_with(column_name, 'sealed_')"#
    );
    let mut count = 0;
    for column in columns.fetch_all(&billing.pool).await? {
        count += reseal(billing, &column.table, &column.name).await?;
    }
    Ok(count)
}

/// A secret that is replaced meanwhile no longer matches, and is left alone.
async fn reseal(billing: &Billing, table: &str, column: &str) -> Result<usize> {
    let keyring = &billing.identity.keyring;
    let select = format!("SELECT {column} FROM {table} WHERE {column} IS NOT NULL");
    let old: Vec<String> = sqlx::query_scalar(AssertSqlSafe(select))
        .fetch_all(&billing.pool)
        .await?;
    let new = old
        .iter()
        .map(|sealed| keyring.seal(&keyring.open(sealed)?))
        .collect::<Result<Vec<String>>>()?;
    let update = format!(
        "UPDATE {table} SET {column} = pair.new
         FROM unnest($1, $2) AS pair (old, new)
         WHERE {column} = pair.old"
    );
    sqlx::query(AssertSqlSafe(update))
        .bind(&old)
        .bind(new)
        .execute(&billing.pool)
        .await?;
    Ok(old.len())
}
