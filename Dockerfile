# Untested: no container has been built from this file.
FROM rust:1.95-bookworm AS build
WORKDIR /dunlin
COPY . .
RUN cargo build --release --locked

# It has no PostgreSQL of its own, so give it DATABASE_URL and DUNLIN_SECRET_KEY.
FROM debian:bookworm-slim
# Debian keeps only the latest certificates, so their version cannot be pinned.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 999 --create-home --home-dir /var/lib/dunlin dunlin
COPY --from=build /dunlin/target/release/dunlin /usr/bin/dunlin
USER 999
ENV DUNLIN_DATA_DIR=/var/lib/dunlin DUNLIN_LISTEN=0.0.0.0:4242
EXPOSE 4242
ENTRYPOINT ["dunlin"]
CMD ["serve"]
