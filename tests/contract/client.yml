# The generator knows files by one type only.
content_type_overrides:
  "*/*": application/octet-stream
  application/pdf: application/octet-stream
  application/xml: application/octet-stream
