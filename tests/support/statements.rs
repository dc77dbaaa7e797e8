//! One transfer, as each format of bank statement writes it.

#[derive(Debug, Clone)]
pub struct Transfer {
    pub id: String,
    pub day: String,
    /// Below zero for a debit.
    pub cents: i64,
    pub payer: String,
    pub text: String,
}

impl Transfer {
    pub fn new(id: impl ToString, day: &str, cents: i64, payer: &str, text: &str) -> Self {
        Self {
            id: id.to_string(),
            day: day.into(),
            cents,
            payer: payer.into(),
            text: text.into(),
        }
    }

    fn amount(&self) -> String {
        format!(
            "{}{}.{:02}",
            if self.cents < 0 { "-" } else { "" },
            self.cents.abs() / 100,
            self.cents.abs() % 100
        )
    }

    pub fn as_camt(&self) -> String {
        let Self {
            id,
            day,
            payer,
            text,
            ..
        } = self;
        format!(
            "<Ntry><Amt Ccy=\"BRL\">{}</Amt><CdtDbtInd>{}</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>{day}</Dt></BookgDt><AcctSvcrRef>{id}</AcctSvcrRef>\
             <NtryDtls><TxDtls><RltdPties><Dbtr><Nm>{payer}</Nm></Dbtr><DbtrAcct><Id><Othr><Id>of {payer}</Id></Othr></Id></DbtrAcct></RltdPties>\
             <RmtInf><Ustrd>{text}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>",
            self.amount().trim_start_matches('-'),
            if self.cents < 0 { "DBIT" } else { "CRDT" },
        )
    }
}

pub fn camt_of(entries: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.02\"><BkToCstmrStmt>\
         <Stmt><Acct><Id><IBAN>DE89370400440532013000</IBAN></Id></Acct>{entries}</Stmt></BkToCstmrStmt></Document>"
    )
}

pub fn camt(transfers: &[Transfer]) -> String {
    camt_of(&String::from_iter(transfers.iter().map(Transfer::as_camt)))
}

pub fn ofx(transfers: &[Transfer]) -> String {
    let entries = String::from_iter(transfers.iter().map(|each| {
        let Transfer { id, payer, text, .. } = each;
        format!("<STMTTRN>\n<TRNTYPE>OTHER\n<DTPOSTED>{}230000[-3:BRT]\n<TRNAMT>{}\n<FITID>{id}\n<NAME>{payer}\n<MEMO>{text}\n</STMTTRN>\n", each.day.replace('-', ""), each.amount())
    }));
    format!(
        "OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\nSECURITY:NONE\nENCODING:USASCII\nCHARSET:1252\nCOMPRESSION:NONE\nOLDFILEUID:NONE\nNEWFILEUID:NONE\n\n\
         <OFX><SIGNONMSGSRSV1><SONRS><STATUS><CODE>0<SEVERITY>INFO</STATUS><DTSERVER>20280101<LANGUAGE>POR</SONRS></SIGNONMSGSRSV1>\n\
         <BANKMSGSRSV1><STMTTRNRS><TRNUID>1<STATUS><CODE>0<SEVERITY>INFO</STATUS><STMTRS><CURDEF>BRL\n\
         <BANKACCTFROM><BANKID>1<ACCTID>532013000<ACCTTYPE>CHECKING</BANKACCTFROM><BANKTRANLIST><DTSTART>20280101<DTEND>20281231\n{entries}\
         </BANKTRANLIST><LEDGERBAL><BALAMT>0<DTASOF>20281231</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>"
    )
}

pub fn csv(transfers: &[Transfer]) -> String {
    let rows = transfers.iter().map(|each| {
        format!(
            "{},{},{},{}\n",
            each.day,
            each.payer,
            each.text,
            each.amount()
        )
    });
    format!("date,payer,text,amount\n{}", String::from_iter(rows))
}

pub const FORMATS: [fn(&[Transfer]) -> String; 3] = [camt, ofx, csv];
