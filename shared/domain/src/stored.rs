//! How a domain type is spelled in JSON and in a column.

/// An enum whose variants have one snake_case name everywhere.
/// With `as "type"`, it is stored as that PostgreSQL enum.
#[macro_export]
macro_rules! named_enum {
    ($(#[$meta:meta])* pub enum $name:ident as $column_type:literal { $($body:tt)* }) => {
        $crate::named_enum! {
            $(#[$meta])*
            #[derive(sqlx::Type)]
            #[sqlx(type_name = $column_type, rename_all = "snake_case")]
            pub enum $name { $($body)* }
        }
    };
    ($(#[$meta:meta])* pub enum $name:ident { $($body:tt)* }) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[derive(strum::Display, strum::EnumString, strum::IntoStaticStr, strum::VariantArray)]
        #[serde(rename_all = "snake_case")]
        #[strum(serialize_all = "snake_case")]
        $(#[$meta])*
        pub enum $name { $($body)* }
    };
}

/// Reads a text column, and JSON both ways, through the type's `FromStr` and `Display`.
macro_rules! stored_as_text {
    ($name:ty) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                String::deserialize(source)?
                    .parse()
                    .map_err(serde::de::Error::custom)
            }
        }

        impl<'row> sqlx::Decode<'row, sqlx::Postgres> for $name {
            fn decode(
                value: sqlx::postgres::PgValueRef<'row>,
            ) -> Result<Self, sqlx::error::BoxDynError> {
                Ok(value.as_str()?.parse()?)
            }
        }

        impl sqlx::Type<sqlx::Postgres> for $name {
            fn type_info() -> sqlx::postgres::PgTypeInfo {
                <String as sqlx::Type<sqlx::Postgres>>::type_info()
            }
        }
    };
}

/// Reads a `jsonb` column through the type's `Deserialize`.
macro_rules! stored_as_json {
    ($name:ty) => {
        impl<'row> sqlx::Decode<'row, sqlx::Postgres> for $name {
            fn decode(
                value: sqlx::postgres::PgValueRef<'row>,
            ) -> std::result::Result<Self, sqlx::error::BoxDynError> {
                <sqlx::types::Json<Self> as sqlx::Decode<sqlx::Postgres>>::decode(value)
                    .map(|json| json.0)
            }
        }

        impl sqlx::Type<sqlx::Postgres> for $name {
            fn type_info() -> sqlx::postgres::PgTypeInfo {
                <serde_json::Value as sqlx::Type<sqlx::Postgres>>::type_info()
            }

            fn compatible(found: &sqlx::postgres::PgTypeInfo) -> bool {
                <serde_json::Value as sqlx::Type<sqlx::Postgres>>::compatible(found)
            }
        }
    };
}

/// A list that is read as one `jsonb` value with its parent's row.
macro_rules! stored_list {
    ($(#[$meta:meta])* $name:ident of $item:ty) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        pub struct $name(pub Vec<$item>);

        impl std::ops::Deref for $name {
            type Target = Vec<$item>;

            fn deref(&self) -> &Vec<$item> {
                &self.0
            }
        }

        stored_as_json!($name);
    };
}
