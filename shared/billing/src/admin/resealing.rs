//! The stored secrets as a whole. A column holds them if its name begins with `sealed_`.

use dunlin_domain::Result;
use dunlin_outbound::Keyring;
use sqlx::{AssertSqlSafe, PgPool};

struct Column {
    table: String,
    name: String,
}

/// Fails if a secret needs a key that is not listed.
pub async fn check_all(pool: &PgPool, keyring: &Keyring) -> Result<()> {
    for column in columns(pool).await? {
        for sealed in column.secrets(pool).await? {
            keyring.open(&sealed)?;
        }
    }
    Ok(())
}

/// With the newest key, so that older ones can be dropped. Returns how many there are.
pub async fn reseal_all(pool: &PgPool, keyring: &Keyring) -> Result<usize> {
    let mut count = 0;
    for column in columns(pool).await? {
        let old = column.secrets(pool).await?;
        let new = old
            .iter()
            .map(|sealed| keyring.seal(&keyring.open(sealed)?))
            .collect::<Result<Vec<String>>>()?;
        column.replace(pool, &old, &new).await?;
        count += old.len();
    }
    Ok(count)
}

async fn columns(pool: &PgPool) -> Result<Vec<Column>> {
    let columns = sqlx::query_as!(
        Column,
        r#"SELECT quote_ident(relname) AS "table!", quote_ident(attname) AS "name!"
           FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
           WHERE pg_table_is_visible(attrelid) AND relkind IN ('r', 'v') AND starts_with(attname, 'sealed_')"#
    );
    Ok(columns.fetch_all(pool).await?)
}

impl Column {
    async fn secrets(&self, pool: &PgPool) -> Result<Vec<String>> {
        let Self { table, name } = self;
        let select = format!("SELECT {name} FROM {table} WHERE {name} IS NOT NULL");
        Ok(sqlx::query_scalar(AssertSqlSafe(select))
            .fetch_all(pool)
            .await?)
    }

    /// A secret that has changed meanwhile no longer matches, and is left alone.
    async fn replace(&self, pool: &PgPool, old: &[String], new: &[String]) -> Result<()> {
        let Self { table, name } = self;
        let update = format!(
            "UPDATE {table} SET {name} = pair.new
             FROM unnest($1, $2) AS pair (old, new)
             WHERE {name} = pair.old"
        );
        sqlx::query(AssertSqlSafe(update))
            .bind(old)
            .bind(new)
            .execute(pool)
            .await?;
        Ok(())
    }
}
