# Enums are plain strings, as they are in TypeScript.
literal_enums: true
# The generator knows files by one type only.
content_type_overrides:
  "*/*": application/octet-stream
  application/pdf: application/octet-stream
  application/xml: application/octet-stream
post_hooks:
  - ruff check --isolated --no-cache --no-respect-gitignore --select F401,F811,I --fix-only --quiet .
