<?xml version="1.0" encoding="UTF-8"?>
{%- macro field(name, value) %}
{%- if let Some(text) = value %}<cbc:{{ name }}>{{ text }}</cbc:{{ name }}>{% endif %}
{%- endmacro %}

{%- macro money(name, minor_units) -%}
<cbc:{{ name }} currencyID="{{ currency }}">{{ self.amount(minor_units) }}</cbc:{{ name }}>
{%- endmacro %}

{%- macro category(tax) -%}
<cbc:ID>{{ tax.0 }}</cbc:ID>
{%- if tax.0 != TaxCategory::OutOfScope %}<cbc:Percent>{{ tax.1 }}</cbc:Percent>{% endif %}
{%- endmacro %}

{%- macro vat() %}<cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme>{% endmacro %}

{%- macro days(period) %}
{%- if let Some((first, last)) = period -%}
<cac:InvoicePeriod><cbc:StartDate>{{ first }}</cbc:StartDate><cbc:EndDate>{{ last }}</cbc:EndDate></cac:InvoicePeriod>
{%- endif %}
{%- endmacro %}

{%- macro party(party, is_seller) -%}
<cac:Party>
      {%- if let Some((scheme, id)) = party.endpoint() %}
      <cbc:EndpointID schemeID="{{ scheme }}">{{ id }}</cbc:EndpointID>
      {%- endif %}
      {%- if is_seller && self.is_out_of_scope() && party.document.is_none() %}
      <cac:PartyIdentification>{{ field("ID", party.vat_id) }}</cac:PartyIdentification>
      {%- endif %}
      <cac:PostalAddress>
        {{ field("StreetName", party.address.line1) }}{{ field("AdditionalStreetName", party.address.line2) }}
        {{- field("CityName", party.address.city) }}{{ field("PostalZone", party.address.postal_code) }}
        {{- field("CountrySubentity", party.address.region) }}
        <cac:Country>{{ field("IdentificationCode", party.address.country) }}</cac:Country>
      </cac:PostalAddress>
      {%- if !self.is_out_of_scope() %}
      {%- if party.vat_id.is_some() %}
      <cac:PartyTaxScheme>{{ field("CompanyID", party.vat_id) }}{{ vat() }}</cac:PartyTaxScheme>
      {%- else if is_seller %}
      <cac:PartyTaxScheme>{{ field("CompanyID", party.document) }}<cac:TaxScheme><cbc:ID>FC</cbc:ID></cac:TaxScheme></cac:PartyTaxScheme>
      {%- endif %}
      {%- endif %}
      <cac:PartyLegalEntity>{{ field("RegistrationName", party.name) }}{{ field("CompanyID", party.document) }}</cac:PartyLegalEntity>
      {%- if party.email.is_some() || party.phone.is_some() %}
      <cac:Contact>{{ field("Name", party.name) }}{{ field("Telephone", party.phone) }}{{ field("ElectronicMail", party.email) }}</cac:Contact>
      {%- endif %}
    </cac:Party>
{%- endmacro %}

{%- let (root, quantity) = self.element_names() %}
<{{ root }} xmlns="urn:oasis:names:specification:ubl:schema:xsd:{{ root }}-2"
  xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
  xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:CustomizationID>{{ profile.customization() }}</cbc:CustomizationID>
  <cbc:ProfileID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</cbc:ProfileID>
  <cbc:ID>{{ number }}</cbc:ID>
  <cbc:IssueDate>{{ issued_on }}</cbc:IssueDate>
  {{ field("DueDate", due_on) -}}
  <cbc:{{ root }}TypeCode>{% if is_credit_note %}381{% else %}380{% endif %}</cbc:{{ root }}TypeCode>{{ field("Note", note) }}
  <cbc:DocumentCurrencyCode>{{ currency }}</cbc:DocumentCurrencyCode>
  {%- if let Some((own, _)) = converted_tax %}
  <cbc:TaxCurrencyCode>{{ own }}</cbc:TaxCurrencyCode>
  {%- endif %}
  {#- Peppol and XRechnung ask for one, and a business buyer often has none. #}
  {{ field("BuyerReference", purchase_order.as_ref().or(buyer.name.as_ref())) }}{{ days(period) }}
  {%- if purchase_order.is_some() %}
  <cac:OrderReference>{{ field("ID", purchase_order) }}</cac:OrderReference>
  {%- endif %}
  {%- if corrects.is_some() %}
  <cac:BillingReference><cac:InvoiceDocumentReference>{{ field("ID", corrects) }}</cac:InvoiceDocumentReference></cac:BillingReference>
  {%- endif %}
  <cac:AccountingSupplierParty>
    {{ party(seller, true) }}
  </cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>
    {{ party(buyer, false) }}
  </cac:AccountingCustomerParty>
  {%- if period.is_none() && !is_credit_note %}
  <cac:Delivery><cbc:ActualDeliveryDate>{{ issued_on }}</cbc:ActualDeliveryDate></cac:Delivery>
  {%- endif %}
  <cac:PaymentMeans>
    {%- if is_collected %}
    <cbc:PaymentMeansCode>68</cbc:PaymentMeansCode>
    {%- else if iban.is_some() && !is_credit_note %}
    <cbc:PaymentMeansCode>{% if currency.code() == "EUR" %}58{% else %}30{% endif %}</cbc:PaymentMeansCode>
    <cbc:PaymentID>{{ number }}</cbc:PaymentID>
    <cac:PayeeFinancialAccount>{{ field("ID", iban) }}</cac:PayeeFinancialAccount>
    {%- else %}
    <cbc:PaymentMeansCode>1</cbc:PaymentMeansCode>
    {%- endif %}
  </cac:PaymentMeans>
  {%- if is_credit_note %}
  <cac:PaymentTerms><cbc:Note>{{ locale.text("credit-note-nothing-to-pay") }}</cbc:Note></cac:PaymentTerms>
  {%- endif %}
  {%- for (tax, amount, words, code) in self.allowances() %}
  <cac:AllowanceCharge>
    <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
    <cbc:AllowanceChargeReasonCode>{{ code }}</cbc:AllowanceChargeReasonCode>
    <cbc:AllowanceChargeReason>{{ words }}</cbc:AllowanceChargeReason>
    {{ money("Amount", amount) }}
    <cac:TaxCategory>{{ category(tax) }}{{ vat() }}</cac:TaxCategory>
  </cac:AllowanceCharge>
  {%- endfor %}
  <cac:TaxTotal>
    {{ money("TaxAmount", self.tax()) }}
    {%- for (tax, subtotal) in subtotals %}
    <cac:TaxSubtotal>
      {{ money("TaxableAmount", subtotal.base) }}
      {{ money("TaxAmount", subtotal.tax) }}
      <cac:TaxCategory>
        {{ category(tax) }}
        {%- if tax.0 == TaxCategory::ReverseCharge || tax.0 == TaxCategory::OutOfScope %}
        <cbc:TaxExemptionReasonCode>VATEX-EU-{{ tax.0 }}</cbc:TaxExemptionReasonCode>
        {%- endif %}
        {%- if !subtotal.reasons.is_empty() %}
        <cbc:TaxExemptionReason>{{ subtotal.reasons.join(" ") }}</cbc:TaxExemptionReason>
        {%- endif %}
        {{ vat() }}
      </cac:TaxCategory>
    </cac:TaxSubtotal>
    {%- endfor %}
  </cac:TaxTotal>
  {%- if let Some((own, tax)) = converted_tax %}
  <cac:TaxTotal><cbc:TaxAmount currencyID="{{ own }}">{{ tax }}</cbc:TaxAmount></cac:TaxTotal>
  {%- endif %}
  <cac:LegalMonetaryTotal>
    {{ money("LineExtensionAmount", self.net() + self.allowance_total()) }}
    {{ money("TaxExclusiveAmount", self.net()) }}
    {{ money("TaxInclusiveAmount", self.net() + self.tax()) }}
    {{ money("AllowanceTotalAmount", self.allowance_total()) }}
    {{ money("PrepaidAmount", prepaid) }}
    {{ money("PayableAmount", self.net() + self.tax() - prepaid) }}
  </cac:LegalMonetaryTotal>
  {%- for item in items %}
  {%- let (price, base_quantity) = item.price() %}
  <cac:{{ root }}Line>
    <cbc:ID>{{ loop.index }}</cbc:ID>
    <cbc:{{ quantity }} unitCode="C62">{{ item.signed_quantity() }}</cbc:{{ quantity }}>
    {{ money("LineExtensionAmount", item.amount) }}
    {{- days(item.period) }}
    <cac:Item>
      {{ field("Description", item.explanation) }}<cbc:Name>{{ item.name }}</cbc:Name>
      <cac:ClassifiedTaxCategory>{{ category(item.tax) }}{{ vat() }}</cac:ClassifiedTaxCategory>
    </cac:Item>
    <cac:Price>{{ money("PriceAmount", price) }}<cbc:BaseQuantity unitCode="C62">{{ base_quantity }}</cbc:BaseQuantity></cac:Price>
  </cac:{{ root }}Line>
  {%- endfor %}
</{{ root }}>
