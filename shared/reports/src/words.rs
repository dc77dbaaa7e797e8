//! The words of an invoice and of the payer's page.

use dunlin_domain::invoice::InvoiceStatus;
use dunlin_domain::tenant::Locale;

pub struct Words {
    pub invoice: &'static str,
    pub billed_to: &'static str,
    pub issued: &'static str,
    pub due: &'static str,
    pub paid_on: &'static str,
    pub description: &'static str,
    pub quantity: &'static str,
    pub amount: &'static str,
    pub subtotal: &'static str,
    pub discount: &'static str,
    pub tax: &'static str,
    pub total: &'static str,
    pub paid: &'static str,
    pub refunded: &'static str,
    pub amount_due: &'static str,
    pub pay_online: &'static str,
    pub pix: &'static str,
    pub valid_until: &'static str,
    pub open_boleto: &'static str,
    pub copy: &'static str,
    pub how_to_pay: &'static str,
    pub contact_us: &'static str,
    pub card_on_file: &'static str,
    pub download: &'static str,
    pub go_back: &'static str,
    pub not_found: &'static str,
    /// In the order of [`InvoiceStatus`].
    statuses: [&'static str; 6],
}

impl Words {
    pub fn of(locale: Locale) -> &'static Self {
        match locale {
            Locale::En => &ENGLISH,
            Locale::Es => &SPANISH,
            Locale::PtBr => &PORTUGUESE,
        }
    }

    pub fn status(&self, status: InvoiceStatus) -> &'static str {
        self.statuses[status as usize]
    }
}

const ENGLISH: Words = Words {
    invoice: "Invoice",
    billed_to: "Billed to",
    issued: "Issued",
    due: "Due",
    paid_on: "Paid on",
    description: "Description",
    quantity: "Qty",
    amount: "Amount",
    subtotal: "Subtotal",
    discount: "Discount",
    tax: "Tax",
    total: "Total",
    paid: "Paid",
    refunded: "Refunded",
    amount_due: "Amount due",
    pay_online: "Pay online",
    pix: "Scan the code, or paste this text into your bank’s app.",
    valid_until: "Valid until",
    open_boleto: "Open the boleto",
    copy: "Copy",
    how_to_pay: "How to pay",
    contact_us: "Contact us for the ways to pay.",
    card_on_file: "It is charged to your saved card. To pay another way, change the payment method in your account.",
    download: "Download the PDF",
    go_back: "Back to your account",
    not_found: "This link is not valid.",
    statuses: ["Upcoming", "Open", "Paid", "Overdue", "Refunded", "Void"],
};

const SPANISH: Words = Words {
    invoice: "Factura",
    billed_to: "Facturado a",
    issued: "Emisión",
    due: "Vencimiento",
    paid_on: "Fecha de pago",
    description: "Descripción",
    quantity: "Cant.",
    amount: "Valor",
    subtotal: "Subtotal",
    discount: "Descuento",
    tax: "Impuestos",
    total: "Total",
    paid: "Pagado",
    refunded: "Reembolsado",
    amount_due: "Por pagar",
    pay_online: "Pagar en línea",
    pix: "Escanee el código, o pegue este texto en la app de su banco.",
    valid_until: "Válido hasta",
    open_boleto: "Abrir el boleto",
    copy: "Copiar",
    how_to_pay: "Cómo pagar",
    contact_us: "Contáctenos para conocer las formas de pago.",
    card_on_file: "Se cobra a su tarjeta guardada. Para pagar de otra forma, cambie el medio de pago en su cuenta.",
    download: "Descargar el PDF",
    go_back: "Volver a su cuenta",
    not_found: "Este enlace no es válido.",
    statuses: [
        "Próxima",
        "Abierta",
        "Pagada",
        "Vencida",
        "Reembolsada",
        "Anulada",
    ],
};

const PORTUGUESE: Words = Words {
    invoice: "Fatura",
    billed_to: "Cobrado de",
    issued: "Emissão",
    due: "Vencimento",
    paid_on: "Pago em",
    description: "Descrição",
    quantity: "Qtd.",
    amount: "Valor",
    subtotal: "Subtotal",
    discount: "Desconto",
    tax: "Impostos",
    total: "Total",
    paid: "Pago",
    refunded: "Reembolsado",
    amount_due: "A pagar",
    pay_online: "Pagar online",
    pix: "Escaneie o código ou use o Pix Copia e Cola no app do seu banco.",
    valid_until: "Válido até",
    open_boleto: "Abrir o boleto",
    copy: "Copiar",
    how_to_pay: "Como pagar",
    contact_us: "Fale conosco para saber como pagar.",
    card_on_file: "A cobrança é feita no seu cartão salvo. Para pagar de outro modo, troque a forma de pagamento na sua conta.",
    download: "Baixar o PDF",
    go_back: "Voltar à sua conta",
    not_found: "Este link não é válido.",
    statuses: [
        "A vencer",
        "Em aberto",
        "Paga",
        "Vencida",
        "Reembolsada",
        "Cancelada",
    ],
};
