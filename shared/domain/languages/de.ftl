## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = numeric
# Where tenants get it by default.
countries = DE AT LI
language = Deutsch

## The lines of an invoice

line-remaining-time = Restlaufzeit für { $plan }
line-added-seats = Restlaufzeit für zusätzlich { $seats } × { $plan }
line-unused-time = Nicht genutzte Laufzeit für { $plan }
line-seats = Lizenzen für { $plan }
line-minimum = Mindestbetrag für { $plan }
line-taken-back-refunded = Rückbuchung von Guthaben zur erstatteten oder korrigierten Rechnung { $invoice }
line-taken-back-voided = Rückbuchung von Guthaben zur stornierten Rechnung { $invoice }
line-credit-of-void = Guthaben aus der stornierten Rechnung { $invoice }
line-carried-forward = Als Guthaben vorgetragen
line-earlier-credit = Guthaben aus einer früheren Rechnung
line-credit-correction = Nicht genutzte Laufzeit, gemäß dem auf Rechnung { $invoice } gezahlten Betrag
line-billed-again = Leistungszeitraum der Rechnung { $invoice }, deren Zahlung fehlgeschlagen ist
line-payment-reversed = Guthaben aus einer zurückgebuchten Zahlung
credit-of-note = Guthaben aus einer Rechnungskorrektur zur Rechnung { $invoice }
credit-of-overpayment = Guthaben aus einer Zahlung
credit-of-failed-refund = Guthaben aus einer fehlgeschlagenen Erstattung
line-opening = Offener Betrag, übertragen
credit-opening = Guthaben, übertragen

## Why a line has its amount

why-included = { $quantity } inklusive
why-packages = { $product } je { $size }
why-change = Von { $old } auf { $new }: { $rate } je Zeitraum
why-billed = Berechnet mit { $rate } je Zeitraum
why-minimum = Mindestbetrag von { $minimum }, abzüglich { $items } für die Positionen
why-at-least = Ein Zeitraum kostet mindestens { $minimum }
why-share = für { $days } von { $whole } Tagen
why-share-and-cycles = für { $days } von { $whole } Tagen und { $cycles } × den vollen Zeitraum
why-rounded = { $exact } wird auf { $amount } gerundet
why-discount = Der Rabatt ({ $size }) mindert den Betrag um { $amount }
why-coupon = Der Rabattcode { $code } ({ $size }) mindert den Betrag um { $amount }

## An invoice's page and PDF

invoice-title = Rechnung
invoice-billed-to = Rechnungsempfänger
invoice-purchase-order = Bestellnummer: { $number }
invoice-issued = Ausgestellt am
invoice-due = Fällig am
invoice-paid-on = Bezahlt am
invoice-description = Bezeichnung
invoice-quantity = Menge
invoice-unit-price = Einzelpreis
invoice-amount = Betrag
invoice-subtotal = Zwischensumme
invoice-discount = Rabatt
invoice-tax = Steuer
invoice-total = Gesamtbetrag
invoice-paid = Bezahlt
invoice-refunded = Erstattet
invoice-amount-due = Offener Betrag
invoice-included-tax = Enthaltene Steuer
invoice-credited = Rechnungskorrektur
invoice-balance = Kontosaldo
invoice-credit-applied = Verrechnetes Guthaben
invoice-credited-later = Als Guthaben erstattet
invoice-refunded-on = { $amount } am { $day } erstattet
invoice-nothing-to-pay = Keine Zahlung fällig
invoice-voided-on = Storniert am
invoice-issued-by = Aussteller
invoice-pay-online = Online bezahlen
invoice-pix = Scannen Sie den Code oder fügen Sie diesen Text in Ihre Banking-App ein.
invoice-valid-until = Gültig bis
invoice-open-boleto = Boleto öffnen
invoice-copy = Kopieren
invoice-how-to-pay = Zahlungshinweise
invoice-opening-title = Saldo der Rechnung
invoice-tax-id = Steuernummer: { $id }
invoice-register-number = Register- oder Steuernummer: { $id }
invoice-reference = Verwendungszweck
invoice-pix-key = Pix-Schlüssel
invoice-scan = Scannen Sie den Code mit Ihrer Banking-App.
invoice-contact-us = Die Zahlungsmöglichkeiten nennen wir Ihnen gern auf Anfrage.
invoice-card-on-file = Der Betrag wird von Ihrer hinterlegten Karte abgebucht. Wenn Sie anders bezahlen möchten, ändern Sie das Zahlungsmittel in Ihrem Konto.
invoice-download = PDF herunterladen
invoice-go-back = Zurück zum Konto
invoice-not-found = Dieser Link ist ungültig.
status-draft = Anstehend
status-open = Offen
status-paid = Bezahlt
status-overdue = Überfällig
status-refunded = Erstattet
status-void = Storniert
status-written-off = Ausgebucht
status-credited = Korrigiert

## A credit note, and a statement

credit-note-title = Rechnungskorrektur
credit-note-of-invoice = Korrektur zur Rechnung { $invoice }
credit-note-reason = Grund: { $reason }
credit-note-unused-time = Nicht genutzte Laufzeit, deren Wert den Betrag der nächsten Rechnung übersteigt
credit-note-refunded-at-gateway = Erstattung der Zahlung
credit-note-applied = Mit der Rechnung verrechnet
credit-note-credited = Als Guthaben verbucht
credit-note-refunded = Erstattet
statement-title = Kontoauszug
statement-from = Von
statement-to = Bis
statement-opening = Anfangssaldo
statement-balance = Saldo
statement-owed = Offener Saldo
statement-in-credit = Saldo zu Ihren Gunsten
statement-invoice = Rechnung
statement-opening-balance = Übertrag
statement-credit-granted = Guthaben
statement-payment = Zahlung
statement-credit-note = Rechnungskorrektur
statement-credit-moved = Guthaben umgebucht
statement-refund = Erstattung
statement-void = Storno
statement-reversal = Zahlung zurückgebucht
statement-overpayment = Überzahlung
statement-write-off = Ausbuchung
statement-recovery = Ausbuchung aufgehoben

## Mail

mail-invoice = Rechnung
mail-amount-due = Offener Betrag
mail-amount-paid = Gezahlter Betrag
mail-due-date = Fällig am
mail-also-owed = Insgesamt sind noch { $total } offen. Darin enthalten:
mail-view-invoice = Rechnung ansehen
mail-credit-note = Rechnungskorrektur
mail-view-credit-note = Rechnungskorrektur ansehen
mail-proceed = Weiter
mail-method = Zahlungsmittel
mail-next-attempt = Nächster Versuch am
mail-pay = Jetzt bezahlen
mail-save-method = Neue Karte hinterlegen

invitation-subject = Ihre Einladung zu { $account }
invitation-body = Sie wurden zu { $account } eingeladen. Öffnen Sie den Link innerhalb von 7 Tagen, um die Einladung anzunehmen und Ihr Passwort festzulegen.

invoice-subject = Rechnung { $number } für { $account }
invoice-body = Die Rechnung { $number } für { $account } wurde ausgestellt.

receipt-subject = Zahlungsbestätigung zur Rechnung { $number }
receipt-body = Wir haben eine Zahlung zur Rechnung { $number } für { $account } erhalten. Vielen Dank.

payment-failed-subject = Zahlung der Rechnung { $number } fehlgeschlagen
payment-failed-body = Wir konnten den Betrag der Rechnung { $number } für { $account } nicht einziehen. Bitte prüfen Sie Ihr Zahlungsmittel.

reminder-subject = Zahlungserinnerung: Rechnung { $number } ist überfällig
reminder-body = Das Zahlungsziel der Rechnung { $number } für { $account } ist überschritten. Falls Sie inzwischen bezahlt haben, betrachten Sie diese Nachricht bitte als gegenstandslos.

warning-subject = Mahnung: Rechnung { $number } ist weiterhin offen
warning-body = Die Rechnung { $number } für { $account } ist weiterhin offen. Bitte begleichen Sie sie umgehend, damit Sie Ihr Konto weiter uneingeschränkt nutzen können.

restricted-subject = Der Zugang zu { $account } ist eingeschränkt
restricted-body = Einige Funktionen von { $account } sind wegen einer überfälligen Zahlung nicht verfügbar. Sie werden wieder freigeschaltet, sobald alle überfälligen Rechnungen beglichen sind.

suspended-subject = Der Zugang zu { $account } ist gesperrt
suspended-body = Der Zugang zu { $account } ist gesperrt. Bitte begleichen Sie etwaige überfällige Rechnungen oder antworten Sie auf diese Nachricht, wenn Sie Hilfe benötigen.

restored-subject = Der Zugang zu { $account } ist wieder freigeschaltet
restored-body = { $account } hat wieder vollen Zugang. Vielen Dank.

canceled-subject = Das Abonnement von { $account } wurde gekündigt
canceled-body = Das Abonnement von { $account } wurde gekündigt, da die Rechnung { $number } nicht bezahlt wurde.

cancel-by-hand-subject = Kündigen Sie das Abonnement von { $account } beim Zahlungsdienstleister
cancel-by-hand-body = Die Rechnung { $number } hat die Mahnstufe erreicht, die zur Kündigung führt. Dunlin kann den Zahlungsdienstleister nicht aufrufen und hat { $account } stattdessen gesperrt. Bitte kündigen Sie das Abonnement dort.

password-reset-subject = Setzen Sie Ihr Passwort zurück
password-reset-body = Für { $account } wurde das Zurücksetzen des Passworts angefordert. Öffnen Sie den Link innerhalb einer Stunde, um ein neues festzulegen. Falls die Anfrage nicht von Ihnen stammt, ignorieren Sie diese Nachricht.

email-code-subject = Bestätigen Sie Ihre E-Mail-Adresse
email-code-body = Geben Sie diesen Code innerhalb von 15 Minuten ein, um Ihre Adresse zu bestätigen: { $code }

plan-changing-subject = Der Tarif von { $account } ändert sich
plan-changing-body = { $account } wechselt mit der Verlängerung am { $day } in eine neue Version des Tarifs. Ab dann kostet jeder Abrechnungszeitraum { $price } vor Abzug etwaiger Rabatte.

plan-retired-subject = Der Tarif von { $account } wird eingestellt
plan-retired-body = Der Tarif von { $account } wird nicht mehr angeboten, und das Abonnement endet am { $day }. Wählen Sie vorher einen anderen Tarif, um Ihren Zugang zu behalten.

expiring-subject = Das Abonnement von { $account } endet bald
expiring-body = Das Abonnement von { $account } verlängert sich nicht automatisch und endet am { $day }.

endpoint-disabled-subject = Ein Webhook-Endpunkt wurde deaktiviert
endpoint-disabled-body = Der Webhook-Endpunkt unter { $account } nimmt keine Zustellungen an, daher hat Dunlin ihn deaktiviert. Sobald er wieder funktioniert, aktivieren Sie ihn und wiederholen Sie die fehlgeschlagenen Zustellungen.

trial-ending-subject = Die Testphase von { $account } endet bald
trial-ending-body = Die Testphase von { $account } endet am { $day }. Ab dann ist das Abonnement kostenpflichtig.

renewal-coming-subject = Das Abonnement von { $account } verlängert sich am { $day }
renewal-coming-body = Das Abonnement von { $account } verlängert sich am { $day } für { $price }, vor Rabatten, Nutzung und zusätzlicher Steuer. Wenn Sie es ändern oder kündigen möchten, tun Sie das bitte vor diesem Tag.

refund-subject = Erstattung von { $price } für { $account }
refund-body = Wir erstatten { $price } an { $account }. Bis zum Eingang können einige Tage vergehen.

void-subject = Rechnung { $number } ist storniert
void-body = Die Rechnung { $number } für { $account } ist storniert. Bitte bezahlen Sie sie nicht.

plan-changed-subject = { $account } hat jetzt den Tarif { $reason }
plan-changed-body = Der Tarif von { $account } wurde auf { $reason } umgestellt. Einen Preisunterschied sehen Sie auf einer Rechnung.

cancellation-subject = Das Abonnement von { $account } ist gekündigt
cancellation-body = Wir bestätigen die Kündigung des Abonnements von { $account } zum { $day }. Es verlängert sich nicht mehr.

test-subject = Ein Test der E-Mails von { $account }
test-body = Der Versand funktioniert. Ihre Kunden erhalten E-Mails vom selben Absender.

operation-failed-subject = Eine Änderung an { $account } ist beim Zahlungsdienstleister fehlgeschlagen
operation-failed-body = Der Zahlungsdienstleister hat eine im Hintergrund ausgeführte Änderung an { $account } abgelehnt. Den Grund finden Sie im Verlauf des Kunden.

resources-paused-subject = Einige Elemente von { $account } wurden pausiert
resources-paused-body = Der Tarif von { $account } erlaubt jetzt weniger oder kleinere Elemente. Deshalb haben wir { $count } davon pausiert. Es wurde nichts gelöscht. Schaffen Sie Platz oder wechseln Sie den Tarif, und aktivieren Sie die Elemente dann wieder.

chargeback-subject = Rückbelastung: { $account }
chargeback-body = Eine Zahlung von { $account } über { $price } wurde angefochten, und der Zugang ist gesperrt. Die Frist finden Sie in der Liste der Streitfälle.

debit-failed-subject = Die erste Zahlung von { $account } ist fehlgeschlagen
debit-failed-body = Die Zahlung der Rechnung { $number } ist fehlgeschlagen, und die Rechnung wurde storniert. Das Abonnement von { $account } läuft weiter, daher erhalten Sie eine neue Rechnung für denselben Zeitraum. Bitte prüfen Sie Ihr Zahlungsmittel.

billed-again-subject = Die erste Zahlung von { $account } ist fehlgeschlagen und wird erneut in Rechnung gestellt
billed-again-body = Der Zahlungsdienstleister hat die Rechnung { $number } für { $account } nach der fehlgeschlagenen Zahlung storniert, das Abonnement aber aktiv gelassen. Dunlin stellt den Zeitraum erneut in Rechnung und mahnt diese Rechnung wie üblich an.

finalization-failed-subject = Eine Rechnung für { $account } kann nicht ausgestellt werden
finalization-failed-body = Der Zahlungsdienstleister kann die Rechnung { $number } für { $account } nicht festschreiben und zieht daher nichts ein, obwohl das Abonnement weiterläuft. Beheben Sie dort die Ursache und schreiben Sie die Rechnung fest. Seine Meldung lautet: { $reason }

renewal-missing-subject = Keine Rückmeldung zur Verlängerung von { $account }
renewal-missing-body = Bei { $account } sollten am { $day } { $price } abgebucht werden, doch von ePayco ist keine Bestätigung eingegangen. Suchen Sie die Transaktion im dortigen Dashboard und senden Sie die Bestätigung erneut.

events-lost-subject = Ereignisse von { $account } sind verloren gegangen
events-lost-body = Dunlin hat zuletzt am { $day } Ereignisse von { $account } abgerufen. Das liegt länger zurück, als sie aufbewahrt werden. Dunlin hat einen Abgleich gestartet, der die Buchhaltung berichtigt. Bitte prüfen Sie das Ergebnis.

credit-note-subject = Rechnungskorrektur { $number } für { $account }
credit-note-body = Die Rechnungskorrektur { $number } für { $account } wurde ausgestellt.

overpayment-subject = { $account } hat ein neues Guthaben von { $price }
overpayment-body = Wir haben von { $account } { $price } mehr erhalten, als fällig war. Der Betrag bleibt als Guthaben stehen und wird mit den nächsten Rechnungen verrechnet.

payment-reversed-subject = Rechnung { $number } ist wieder offen
payment-reversed-body = Eine Zahlung zur Rechnung { $number } für { $account } wurde zurückgebucht, daher ist die Rechnung wieder offen. Falls Sie sie bereits bezahlt haben, antworten Sie bitte auf diese Nachricht.

books-wrong-subject = Die Prüfung der Buchhaltung ist fehlgeschlagen
books-wrong-body = Die tägliche Prüfung hat Unstimmigkeiten in der Buchhaltung ergeben: { $reason } Führen Sie `dunlin doctor` aus, um alle Befunde zu sehen.

authentication-required-subject = Bitte bestätigen Sie die Zahlung der Rechnung { $number }
authentication-required-body = Ihre Bank bittet Sie, die Zahlung der Rechnung { $number } für { $account } zu bestätigen. Es wurde nichts abgebucht. Öffnen Sie den Link, um die Rechnung zu bezahlen.

payment-processing-subject = Die Zahlung der Rechnung { $number } wird bearbeitet
payment-processing-body = Die Zahlung der Rechnung { $number } für { $account } wurde veranlasst und kann einige Tage dauern. Sie müssen nichts weiter tun.

upgrade-failed-subject = Das Abonnement von { $account } wurde nicht geändert
upgrade-failed-body = Wir konnten den Betrag von { $price } für die Änderung nicht einziehen. Das Abonnement von { $account } bleibt daher unverändert.

card-expiring-subject = Die Karte von { $account } läuft bald ab
card-expiring-body = Die für { $account } hinterlegte Karte ist bis zum { $day } gültig. Bitte hinterlegen Sie eine neue, damit die nächsten Zahlungen ausgeführt werden können.

attempt-unresolved-subject = Prüfen Sie, ob { $account } mit { $price } belastet wurde
attempt-unresolved-body = Der Zahlungsdienstleister kann nicht sagen, ob er { $account } mit { $price } belastet hat, daher versucht Dunlin es nicht erneut. Suchen Sie in seinem Dashboard nach dem Versuch { $reason }. Wurde der Betrag abgebucht, lassen Sie die Bestätigung erneut senden. Andernfalls vermerken Sie das auf der Seite des Kunden in der Konsole.

paid-twice-subject = { $account } hat { $price } zu viel bezahlt
paid-twice-body = Von { $account } ist eine Zahlung für etwas eingegangen, das bereits bezahlt, storniert oder geändert war. Der Betrag von { $price } bleibt als Guthaben stehen und wird mit den nächsten Rechnungen verrechnet. Sie können ihn auf der Seite des Kunden erstatten.

## Why a charge failed

decline-gateway-error = Der Zahlungsdienstleister konnte die Abbuchung nicht ausführen.
decline-declined = Die Bank hat die Abbuchung abgelehnt.
decline-insufficient-funds = Laut Bank war keine ausreichende Deckung vorhanden.
decline-expired-card = Die Karte ist abgelaufen.
decline-authentication-required = Die Bank verlangt, dass die zahlende Person die Zahlung bestätigt.
decline-unusable = Laut Bank kann dieses Zahlungsmittel nicht mehr verwendet werden, daher erfolgt damit kein weiterer Versuch.

## Paying, and saving a method

pay-upgrade = Wechsel zu { $plan }
pay-item-change = Änderung Ihres Abonnements { $plan }
pay-at-stripe = Per Karte oder Bank zahlen
pay-at-asaas = Per Karte zahlen
pay-at-epayco = Mit ePayco zahlen
pay-by-code = Per Pix oder Boleto zahlen
pay-save-method = Karte speichern und mit offenen Beträgen sowie künftigen Rechnungen belasten
pay-with-carried = Zusammen mit früheren Rechnungen, deren Beträge für einen Einzug zu gering waren, beträgt die Zahlung { $amount }.
pay-waits-for-next = Dieser Betrag ist für einen eigenen Einzug zu gering und wird mit der nächsten Rechnung eingezogen.
pay-processing = Eine Zahlung wird gerade bearbeitet. Sie müssen nicht erneut bezahlen.
pay-last-failure = Die letzte Abbuchung ist fehlgeschlagen.
pay-declined = Die Zahlung wurde abgelehnt. Es wurde nichts abgebucht.
pay-unavailable = Das hat nicht funktioniert, und es wurde nichts abgebucht. Bitte versuchen Sie es später erneut.
pay-preparing = Die Zahlungsseite wird vorbereitet. Diese Seite lädt sich automatisch neu.
pay-closed = Auf dieser Seite wurde nichts bezahlt. Bitte gehen Sie zurück und beginnen Sie von vorn.
method-title = Zahlungsmittel hinterlegen
method-consent = Es wird mit den offenen Beträgen von { $account } und mit künftigen Rechnungen belastet.
method-holder = Name auf der Karte
method-email = E-Mail
method-number = Kartennummer
method-month = Ablaufmonat (MM)
method-year = Ablaufjahr (JJJJ)
method-code = Prüfnummer
method-save = Karte speichern
method-refused = Die Karte konnte nicht gespeichert werden. Bitte prüfen Sie die Angaben oder verwenden Sie eine andere Karte.
sandbox-notice = Dies ist eine Testumgebung. Diese Schaltflächen lösen keine echten Zahlungen aus.
sandbox-pay = Bezahlen
sandbox-decline = Ablehnen
sandbox-needs-authentication = Authentifizierung nötig
sandbox-challenge = Die zahlende Person würde jetzt eine Karte eingeben oder die Zahlung bei ihrer Bank bestätigen.
sandbox-method = Hinterlegen Sie eine Testkarte, die immer eines dieser Ergebnisse liefert.

## The pages that a mailed link opens

link-invitation = Einladung annehmen
link-reset = Passwort zurücksetzen
link-signs-out = Sie werden dadurch überall abgemeldet.
link-password = Wählen Sie ein Passwort mit mindestens 8 Zeichen.
link-has-account = Sie haben bereits ein Konto. Ihr Passwort bleibt unverändert.
link-submit = Weiter
link-sign-in = Anmelden
link-done = Alles erledigt. Sie können sich jetzt anmelden.
link-joined = Sie sind beigetreten. Melden Sie sich mit Ihrem bisherigen Passwort an.
link-accepted = Sie haben diese Einladung bereits angenommen und können sich anmelden.
link-withdrawn = Ihr Zugang wurde deaktiviert, daher funktioniert dieser Link nicht mehr. Bitte wenden Sie sich an die Person, die Sie eingeladen hat.
link-canceled = Das Konto, zu dem Sie eingeladen wurden, ist geschlossen.
link-expired = Dieser Link ist abgelaufen oder wurde bereits verwendet. Bitte fordern Sie einen neuen an.

## The pages that a gateway leads back to

landing-checked-out-title = Vielen Dank
landing-checked-out-text = Ihre Bestellung wird ausgeführt, sobald die Zahlung bestätigt ist.
landing-canceled-title = Zahlung abgebrochen
landing-canceled-text = Es wurde nichts abgebucht. Sie können diese Seite schließen.
landing-method-done-title = Vielen Dank
landing-method-done-text = Wenn Sie ein Zahlungsmittel hinterlegt haben, wird es ab sofort verwendet. Sie können diese Seite schließen.
landing-onboarded-title = Angaben gespeichert
landing-onboarded-text = Kehren Sie zur Plattform zurück, um den Status Ihres Kontos zu sehen.
landing-link-expired-title = Dieser Link ist abgelaufen
landing-link-expired-text = Kehren Sie zur Plattform zurück und fordern Sie einen neuen an.

## Usage

line-late-usage = { $name }, nachträglich gemeldet
credit-promotional = Aktionsguthaben
credit-prepaid = Vorausbezahltes Guthaben
credit-monthly = Monatliches Guthaben
credit-note-usage = Der Verbrauch war geringer als abgerechnet
why-billed-before = { $sum }, abzüglich bereits berechneter { $billed }
why-events = { $events } Ereignisse, jeweils nach ihrem Wert berechnet, ergeben { $rate }
statement-credit-expired = Verfallenes Guthaben
allowance-used-subject = { $account } hat { $count } % des Inklusivkontingents verbraucht
allowance-used-body = { $account } hat { $count } % des Kontingents für { $reason } verbraucht. Mehrverbrauch wird zu den Preisen des Tarifs berechnet. Das Kontingent wird am { $day } erneuert.
limit-used-subject = { $account } hat { $count } % des Limits ausgeschöpft
limit-used-body = { $account } hat { $count } % des Limits für { $reason } ausgeschöpft. Ist das Limit erreicht, ist bis zum { $day } keine weitere Nutzung möglich.
cap-used-subject = { $account } hat { $count } % der Ausgabengrenze erreicht
cap-used-body = Der Verbrauch von { $account } liegt bei { $count } % der Ausgabengrenze von { $price }. Ist die Grenze erreicht, ist bis zum { $day } keine weitere Nutzung möglich, sofern Sie die Grenze nicht anheben.
credit-low-subject = Das Guthaben von { $account } geht zur Neige
credit-low-body = { $account } hat noch ein Guthaben von { $price } für den Verbrauch.
credit-expiring-subject = Guthaben von { $account } verfällt bald
credit-expiring-body = { $account } hat ein Guthaben von { $price }, das am { $day } verfällt. Der Verbrauch bis dahin wird damit verrechnet.

## Tax

tax-vat = USt.
tax-on-base = { $name } { $percent } % auf { $base }
tax-included-on-base = Enthält { $name } { $percent } % auf { $base }
tax-none-on-base = Keine Steuer auf { $base }
tax-removed = Aus den Preisen herausgerechnete Steuer
tax-in-currency = Der Steuerbetrag beläuft sich auf { $tax }, zum Kurs 1 { $from } = { $rate } { $to }.
# The law asks for each language's own term, from Article 226 (11a) of the directive.
tax-note-reverse-charge = Steuerschuldnerschaft des Leistungsempfängers (Reverse Charge): Die Umsatzsteuer schuldet der Empfänger der Dienstleistung (Artikel 44 und 196 der Richtlinie 2006/112/EG).
tax-note-oss = Es gilt die Umsatzsteuer des Mitgliedstaats des Kunden. Sie wird im One-Stop-Shop-Verfahren (OSS) erklärt.
tax-note-outside-eu = In der EU nicht steuerbar: Der Leistungsort liegt außerhalb des Mehrwertsteuergebiets der EU.
tax-note-exempt = Steuerfreie Leistung.
tax-note-exempt-because = Steuerfreie Leistung: { $reason }
tax-note-untaxed = Es wird keine Steuer berechnet.
tax-note-prepayment = Vorausbezahltes Guthaben wird nicht besteuert. Die Steuer wird bei seiner Einlösung berechnet.
invoice-vat-id = USt-IdNr.: { $id }
invoice-download-xml = E-Rechnung (XML) herunterladen
credit-note-nothing-to-pay = Auf diese Rechnungskorrektur ist keine Zahlung zu leisten.
vat-id-rejected-subject = Die USt-IdNr. von { $account } wurde nicht akzeptiert
vat-id-rejected-body = Das EU-Register der Umsatzsteuer-Identifikationsnummern (MIAS/VIES) führt { $reason } nicht als gültig. Ab der nächsten Rechnung wird { $account } die Umsatzsteuer wie einem Kunden ohne USt-IdNr. berechnet. Bitte korrigieren Sie die Nummer oder lassen Sie sie von Ihrer Finanzbehörde für den innergemeinschaftlichen Handel registrieren.
vat-id-invalid-subject = VIES lehnt die USt-IdNr. von { $account } ab
vat-id-invalid-body = VIES führt { $reason } nicht als gültig, daher gilt für { $account } ab der nächsten Rechnung kein Reverse-Charge-Verfahren. Der Rechnungsempfänger wurde informiert. Bitte prüfen Sie die Rechnungen, die mit dieser Nummer ausgestellt wurden.
country-missing-subject = Die Steuer für { $account } wurde ohne Länderangabe berechnet
country-missing-body = Für { $account } ist kein Land hinterlegt, daher wurde die Rechnung als Inlandsumsatz besteuert. Bitte ergänzen Sie das Land in den Rechnungsdaten. Etwaige weitere Fälle stehen in der Übersicht der Konsole. Für sie wird keine weitere E-Mail versendet.

## The portal

portal-link-subject = Ihr Link zum Abrechnungsbereich von { $account }
portal-link-body = Für den Abrechnungsbereich von { $account } wurde ein Link angefordert. Er gilt eine Stunde und kann einmal verwendet werden. Falls die Anfrage nicht von Ihnen stammt, können Sie diese Nachricht ignorieren.
portal-open = Zur Abrechnung
portal-skip = Zum Inhalt springen
portal-menu = Abrechnung
portal-to-app = Zurück zur App
portal-contact = Fragen? Schreiben Sie an
portal-read-only = Sie können dieses Konto ansehen, aber nicht ändern.
portal-sorry = Das hat nicht funktioniert
portal-one-moment = Einen Moment
portal-go-back = Zurück
portal-home = Übersicht
portal-invoices = Rechnungen
portal-plan = Tarif
portal-usage = Verbrauch
portal-payment-methods = Zahlungsmittel
portal-details = Rechnungsdaten
portal-members = Mitglieder
portal-cancel = Abonnement kündigen
portal-pricing = Preise
portal-sign-in = Im Abrechnungsbereich anmelden
portal-sign-in-by-app = Öffnen Sie den Abrechnungsbereich über die App. Sie erzeugt jedes Mal einen neuen Link.
portal-by-link = Mit einem Link
portal-by-link-text = Ein Inhaber des Kontos erhält ihn per E-Mail.
portal-by-password = Mit Ihrem Passwort
portal-forgot-password = Passwort vergessen?
portal-link-opens = Dieser Link öffnet den Abrechnungsbereich dieses Kontos.
portal-sign-up = Konto erstellen
portal-has-account = Ich habe bereits ein Konto
portal-other-accounts = Ihre weiteren Konten
portal-subscription = Abonnement
portal-no-subscription = Es besteht kein Abonnement.
portal-see-plans = Tarife ansehen
portal-closed = Dieses Konto ist geschlossen
portal-suspended = Ihr Zugang ist gesperrt
portal-restricted = Ihr Zugang ist eingeschränkt
portal-hold-dunning = Eine Rechnung ist überfällig. Der Zugang wird wieder freigeschaltet, sobald die überfälligen Beträge beglichen sind.
portal-hold-payment-failures = Mehrere Zahlungen sind fehlgeschlagen. Der Zugang wird wieder freigeschaltet, sobald die offenen Beträge beglichen sind.
portal-hold-chargeback = Ihre Bank hat eine Zahlung zurückgebucht. Bitte kontaktieren Sie uns.
portal-hold-manual = Bitte kontaktieren Sie uns.
portal-owed = Offener Betrag
portal-nothing-owed = Es ist kein Betrag offen.
portal-pay = { $amount } bezahlen
portal-has-credit = Sie haben ein Guthaben von { $amount }.
portal-plus-usage = Der Verbrauch wird zusätzlich berechnet.
portal-next = Wie es weitergeht
portal-awaits-payment = Das Abonnement beginnt, sobald die Zahlung eingerichtet ist.
portal-finish = Zahlung abschließen
portal-starts = Das Abonnement beginnt am { $day }.
portal-trial-ends = Ihre Testphase endet am { $day }.
portal-ends = Das Abonnement endet am { $day }.
portal-pauses = Das Abonnement wird ab dem { $day } pausiert.
portal-paused = Das Abonnement ist pausiert. Wenn Sie es fortsetzen, beginnt ein neuer Abrechnungszeitraum, der sofort berechnet wird.
portal-pause-ends = Es wird am { $day } automatisch fortgesetzt.
portal-renews = Das Abonnement verlängert sich am { $day }.
portal-next-invoice = Die nächste Rechnung über { $amount } wird am { $day } ausgestellt.
portal-next-invoice-so-far = Die nächste Rechnung wird am { $day } ausgestellt. Mit dem bisherigen Verbrauch beläuft sie sich auf { $amount }.
portal-from = Ab dem { $day }
portal-no-invoices = Es gibt noch keine Rechnungen.
portal-credit-notes = Rechnungskorrekturen
portal-newer = Neuere
portal-older = Ältere
portal-statement-text = Alle berechneten und gezahlten Beträge als PDF. Lassen Sie die Datumsfelder leer, um alles zu erhalten.
portal-weekly = Wöchentlich
portal-monthly = Monatlich
portal-quarterly = Vierteljährlich
portal-semiannual = Halbjährlich
portal-yearly = Jährlich
portal-per-weekly = { $amount } pro Woche
portal-per-monthly = { $amount } pro Monat
portal-per-quarterly = { $amount } pro Quartal
portal-per-semiannual = { $amount } pro Halbjahr
portal-per-yearly = { $amount } pro Jahr
portal-per-seat = Der Preis gilt je Lizenz
portal-each = { $amount } je Einheit
portal-up-to = { $price } bis { $quantity }
portal-beyond = { $price } darüber hinaus
portal-by-volume = { $tiers } (der Preis der erreichten Stufe gilt für alle Einheiten)
portal-package = { $amount } je { $quantity }
portal-at-least = mindestens { $amount }
portal-at-most = höchstens { $amount }
portal-included = { $quantity } inklusive, danach { $price }
portal-once = { $name }: einmalig { $amount }
portal-optional = { $name } (optional): { $price }
portal-minimum = Ein Zeitraum kostet mindestens { $amount }
portal-monthly-credit = Monatlich { $amount } Guthaben für den Verbrauch
portal-unlimited = unbegrenzt
portal-trial = Kostenlose Testphase in Tagen: { $days }
portal-plus-tax = Etwaige Steuern kommen hinzu, sofern sie beim Preis nicht als enthalten ausgewiesen sind.
portal-no-plans = Es werden keine Tarife angeboten.
portal-choose = { $plan } wählen
portal-subscribe = { $plan } abonnieren
portal-items = Lizenzen und Zusatzoptionen
portal-change-to = Zu { $plan } wechseln, für { $price }
portal-change = Wechsel zu { $to }
portal-due-now = Jetzt fällig
portal-afterwards = Danach
portal-from-then-on = Der Preis beträgt dann { $price }, ohne etwaige Rabatte, Verbrauch und hinzukommende Steuern.
portal-takes-effect-now = Die Änderung wird sofort wirksam.
portal-takes-effect = Die Änderung wird am { $day } wirksam. Bis dahin bleibt für Sie alles wie bisher.
portal-replaces = Sie ersetzt eine Änderung, die Sie vorgemerkt hatten.
portal-becomes-credit = Der Betrag von { $amount } wird als Guthaben verbucht und mit Ihren nächsten Rechnungen verrechnet.
portal-joins-next-invoice = Der Betrag von { $amount } wird mit Ihrer nächsten Rechnung berechnet.
portal-is-charged = Der Betrag wird von Ihrem hinterlegten Zahlungsmittel abgebucht. Ist keines hinterlegt, bezahlen Sie auf der nächsten Seite.
portal-cancel-then = Sie behalten Ihren Zugang bis zum { $day }, und das Abonnement verlängert sich nicht. Bis dahin können Sie die Kündigung zurücknehmen.
portal-cancel-now = Das Abonnement endet sofort.
portal-reason-too-expensive = Es ist zu teuer
portal-reason-missing-features = Es fehlt etwas, das wir brauchen
portal-reason-not-used = Wir nutzen es zu wenig
portal-reason-switched = Wir wechseln zu einem anderen Dienst
portal-reason-too-hard = Die Bedienung ist zu schwierig
portal-reason-other = Ein anderer Grund
portal-before-you-go = Bevor Sie gehen
portal-offer-once = Bleiben Sie und erhalten Sie { $discount } Rabatt auf Ihren nächsten Abrechnungszeitraum.
portal-offer-months = Bleiben Sie und erhalten Sie ab Ihrem nächsten Abrechnungszeitraum { $discount } Rabatt. Dauer in Monaten: { $months }.
portal-offer-lasting = Bleiben Sie und erhalten Sie ab Ihrem nächsten Abrechnungszeitraum dauerhaft { $discount } Rabatt.
portal-offer-plan = Wechseln Sie stattdessen zu { $plan }, für { $price } ab dem { $day }.
portal-offer-pause = Legen Sie stattdessen eine Pause ein. Vom { $from } bis zum { $until } zahlen Sie nichts und haben keinen Zugang. Danach läuft das Abonnement weiter.
portal-no-usage = Es liegt kein Verbrauch vor.
portal-cost-so-far = Bisherige Kosten
portal-period = Vom { $from } bis zum { $until }, vor Verrechnung von Guthaben und ohne hinzukommende Steuern.
portal-used = Verbraucht
portal-allowance = Inklusive
portal-limit = Limit
portal-by-day = Nach Tagen
portal-most = Höchstwert:
portal-credit = Guthaben
portal-buy-text = Gekauftes Guthaben deckt den Verbrauch ab dem Kauf. Es wird sofort in Rechnung gestellt und über ein gespeichertes Zahlungsmittel abgebucht.
portal-top-up = Automatische Aufladung
portal-top-up-text = Geht Ihr Guthaben zur Neige, wird neues gekauft. Leeren Sie alle Felder, um die Aufladung auszuschalten.
portal-cap = Ausgabengrenze
portal-cap-text = So viel soll der Verbrauch eines Zeitraums höchstens kosten. Lassen Sie das Feld leer, wenn keine Grenze gelten soll.
portal-methods-text = Rechnungen werden vom Standardzahlungsmittel abgebucht. Wenn Sie ein Zahlungsmittel hinterlegen, werden damit auch die offenen Beträge bezahlt.
portal-no-methods = Es ist kein Zahlungsmittel hinterlegt. Wenn Sie eines hinterlegen, werden damit die offenen Beträge und Ihre künftigen Rechnungen bezahlt.
portal-methods-at-gateway = Das Zahlungsmittel für Ihr Abonnement ist bei unserem Zahlungsdienstleister hinterlegt.
portal-methods-fixed = Wenn Sie Ihr Abonnement anders bezahlen möchten, kontaktieren Sie uns bitte.
portal-methods-by-paying = Sie können eine Karte hinterlegen, wenn Sie eine Rechnung bezahlen.
portal-default = Standard
portal-unusable = Von der Bank abgelehnt
portal-details-text = Diese Angaben stehen auf neuen Rechnungen. Bereits ausgestellte bleiben unverändert.
portal-vat-id-rejected = Das EU-Register kennt Ihre USt-IdNr. nicht, daher wird Umsatzsteuer berechnet. Bitte korrigieren Sie die Nummer.
portal-members-text = Inhaber können das Abonnement ändern, Mitglieder können es nur ansehen. Diese Liste ändert nichts an den Lizenzen, die Sie bezahlen.
portal-role-owner = Inhaber
portal-role-member = Mitglied
portal-invited = Eingeladen
portal-deactivated = Deaktiviert
portal-invite = Person einladen
portal-field-email = E-Mail
portal-field-password = Passwort
portal-field-new-password = Passwort mit mindestens 8 Zeichen
portal-field-code = Code aus Ihrer Authenticator-App
portal-field-name = Ihr Name
portal-field-company = Name des Unternehmens oder Kontos
portal-field-quantity = Lizenzen
portal-field-coupon = Rabattcode
portal-field-legal-name = Firma oder vollständiger Name
portal-field-address-line1 = Straße und Hausnummer
portal-field-address-line2 = Adresszusatz
portal-field-address-postal-code = Postleitzahl
portal-field-address-city = Ort
portal-field-address-region = Bundesland oder Region
portal-field-address-country = Land
portal-field-vat-id = USt-IdNr., falls vorhanden
portal-field-document = Steuernummer
portal-field-purchase-order = Bestellnummer
portal-field-role = Rolle
portal-field-reason = Warum möchten Sie kündigen?
portal-field-comment = Was wir sonst noch wissen sollten
portal-field-credit = Gewünschtes Guthaben
portal-field-below = Bei einem Guthaben unter
portal-field-amount = Aufladebetrag
portal-field-monthly-cap = Höchstbetrag pro Monat
portal-field-cap = Grenze
portal-do-continue = Weiter
portal-do-mail-link = Link per E-Mail senden
portal-do-sign-in = Anmelden
portal-do-reset = Passwort zurücksetzen
portal-do-sign-out = Abmelden
portal-do-sign-up = Konto erstellen
portal-do-switch = Öffnen
portal-do-download = Kontoauszug herunterladen
portal-do-update-total = Gesamtbetrag aktualisieren
portal-do-subscribe = Zahlungspflichtig abonnieren
portal-do-review = Änderung prüfen
portal-do-confirm = Änderung bestätigen
portal-do-withdraw = Änderung zurücknehmen
portal-do-redeem = Rabattcode einlösen
portal-do-keep = Abonnement behalten
portal-do-resume = Jetzt fortsetzen
portal-do-cancel = Abonnement kündigen
portal-do-accept = Angebot annehmen
portal-do-buy = Guthaben kaufen
portal-do-top-up = Aufladung speichern
portal-do-cap = Grenze speichern
portal-do-add-method = Zahlungsmittel hinzufügen
portal-do-manage = Zahlungsmittel ändern
portal-do-make-default = Als Standard festlegen
portal-do-remove = Entfernen
portal-do-save = Speichern
portal-do-invite = Einladung senden
portal-do-make-owner = Zum Inhaber machen
portal-do-make-member = Zum Mitglied machen
portal-do-activate = Aktivieren
portal-do-deactivate = Deaktivieren
portal-done-link-expired = Dieser Link ist abgelaufen oder wurde bereits verwendet. Öffnen Sie den Abrechnungsbereich erneut über die App oder fordern Sie einen neuen Link an.
portal-done-link-mailed = Falls zu dieser Adresse ein Konto gehört, ist eine E-Mail unterwegs.
portal-done-signed-out = Sie sind abgemeldet.
portal-done-saved = Gespeichert.
portal-done-pending = Ihre Anfrage wird bearbeitet. Das kann einige Minuten dauern.
portal-done-subscribed = Sie haben das Abonnement abgeschlossen. Vielen Dank.
portal-done-changed = Ihr Abonnement wurde geändert.
portal-done-scheduled = Die Änderung ist vorgemerkt.
portal-done-coupon = Der Rabattcode gilt ab Ihrem nächsten Abrechnungszeitraum.
portal-done-resumed = Ihr Abonnement läuft weiter.
portal-done-canceled = Ihr Abonnement wurde gekündigt.
portal-done-stayed = Vielen Dank, dass Sie bleiben.
portal-done-invited = Die Einladung ist unterwegs.
portal-problem-field = Bitte prüfen Sie das Feld „{ $field }“.
portal-problem-other = Das ist derzeit nicht möglich. Bitte kontaktieren Sie uns.
portal-problem-unavailable = Bei uns liegt eine Störung vor. Bitte versuchen Sie es gleich noch einmal.
portal-problem-not-found = Hier ist nichts zu finden.
portal-problem-form-expired = Diese Seite war nicht mehr aktuell, daher wurde nichts geändert. Bitte öffnen Sie sie erneut.
portal-problem-role-required = Das können Sie hier nicht tun. Bitte wenden Sie sich an einen Inhaber des Kontos oder an uns.
portal-problem-staff-only = Diese Änderung können nur wir vornehmen. Bitte kontaktieren Sie uns.
portal-problem-membership-required = Diese Adresse gehört zu keinem Konto.
portal-problem-password-wrong = Die E-Mail-Adresse oder das Passwort ist falsch.
portal-problem-code-wrong = Der Code ist falsch oder abgelaufen.
portal-problem-too-many-requests = Es gab zu viele Versuche. Bitte versuchen Sie es später erneut.
portal-problem-value-taken = Zu dieser Adresse gibt es bereits ein Konto. Bitte melden Sie sich an.
portal-problem-payment-declined = Die Zahlung wurde abgelehnt, daher wurde nichts geändert. Bitte verwenden Sie ein anderes Zahlungsmittel.
portal-problem-proration-date = Die Beträge haben sich geändert, und es wurde nichts abgebucht. Bitte prüfen Sie sie erneut.
portal-problem-quote = Die Beträge haben sich geändert, und es wurde nichts abgebucht. Bitte prüfen Sie sie erneut.
portal-problem-quantity = Diese Anzahl ist nicht möglich. Geben Sie eine ganze Zahl ein. Die Zahl der Lizenzen darf weder unter der Zahl Ihrer aktiven Mitglieder noch unter Ihrer vereinbarten Mindestanzahl liegen.
portal-problem-vat-id = Das ist keine gültige USt-IdNr. Sie muss mit den zwei Buchstaben Ihres Landes beginnen, wie in DE136695976.
portal-problem-country-required = Wir benötigen Ihr Land, um die Steuer zu berechnen. Es gehört zu den Rechnungsdaten.
portal-problem-coupon-unknown = Diesen Rabattcode kennen wir nicht.
portal-problem-coupon-expired = Dieser Rabattcode ist abgelaufen.
portal-problem-coupon-used-up = Dieser Rabattcode ist aufgebraucht.
portal-problem-coupon-already-redeemed = Sie haben diesen Rabattcode bereits eingelöst.
portal-problem-coupon-not-applicable = Dieser Rabattcode gilt nicht für dieses Abonnement.
portal-problem-already-subscribed = Sie haben bereits ein Abonnement. Sie können es auf der Seite Ihres Tarifs ändern.
portal-problem-subscription-ended = Es besteht kein laufendes Abonnement.
portal-problem-subscription-already-canceled = Das Abonnement ist bereits gekündigt.
portal-problem-plan-unchanged = Sie haben diesen Tarif bereits.
portal-problem-already-member = Diese Person ist bereits Mitglied.
portal-problem-last-owner = Das Konto benötigt mindestens einen Inhaber.
portal-problem-subscription-pending = Eine Bestellung wartet auf ihre Zahlung. Bitte bezahlen oder kündigen Sie sie zuerst auf der Seite Ihres Tarifs.
