## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = long
# Where tenants get it by default. It also stands in everywhere else.
countries = AU CA GB IE NZ US
language = English

## The lines of an invoice

line-remaining-time = Remaining time on { $plan }
line-added-seats = Remaining time on { $seats } more of { $plan }
line-unused-time = Unused time on { $plan }
line-seats = { $plan } seats
line-minimum = { $plan } minimum
line-taken-back-refunded = Credit taken back for refunded or credited invoice { $invoice }
line-taken-back-voided = Credit taken back for voided invoice { $invoice }
line-credit-of-void = Credit from voided invoice { $invoice }
line-carried-forward = Carried forward as credit
line-earlier-credit = Credit from an earlier invoice
line-credit-correction = Unused time, at what was paid of invoice { $invoice }
line-billed-again = The period of invoice { $invoice }, whose payment failed
line-payment-reversed = Credit from a payment that was reversed
credit-of-note = Credit from a credit note on invoice { $invoice }
credit-of-overpayment = Credit from a payment
credit-of-failed-refund = Credit from a refund that failed
line-opening = Unpaid amount, carried over
credit-opening = Credit, carried over

## Why a line has its amount

why-included = { $quantity } included
why-packages = { $product } per { $size }
why-change = From { $old } to { $new }: { $rate } a period
why-billed = Billed at { $rate } a period
why-minimum = The minimum of { $minimum }, less { $items } for the items
why-at-least = A period costs at least { $minimum }
why-share = for { $days } of { $whole } days
why-share-and-cycles = for { $days } of { $whole } days, and { $cycles } × the whole period
why-rounded = { $exact } is rounded to { $amount }
why-discount = The discount ({ $size }) takes off { $amount }
why-coupon = Coupon { $code } ({ $size }) takes off { $amount }

## An invoice's page and PDF

invoice-title = Invoice
invoice-billed-to = Billed to
invoice-purchase-order = Purchase order: { $number }
invoice-issued = Issued
invoice-due = Due
invoice-paid-on = Paid on
invoice-description = Description
invoice-quantity = Qty
invoice-unit-price = Unit price
invoice-amount = Amount
invoice-subtotal = Subtotal
invoice-discount = Discount
invoice-tax = Tax
invoice-total = Total
invoice-paid = Paid
invoice-refunded = Refunded
invoice-amount-due = Amount due
invoice-included-tax = Tax included
invoice-credited = Credited
invoice-balance = Account balance
invoice-credit-applied = Credit applied
invoice-credited-later = Returned as credit
invoice-refunded-on = { $amount } refunded on { $day }
invoice-nothing-to-pay = Nothing to pay
invoice-voided-on = Voided on
invoice-issued-by = Issued by
invoice-pay-online = Pay online
invoice-pix = Scan the code, or paste this text into your bank’s app.
invoice-valid-until = Valid until
invoice-open-boleto = Open the boleto
invoice-copy = Copy
invoice-how-to-pay = How to pay
invoice-opening-title = Balance of invoice
invoice-tax-id = Tax id: { $id }
invoice-register-number = Registration: { $id }
invoice-reference = Payment reference
invoice-pix-key = Pix key
invoice-scan = Scan the code with your bank’s app.
invoice-contact-us = Contact us for the ways to pay.
invoice-card-on-file = It is charged to your saved card. To pay another way, change the payment method in your account.
invoice-download = Download the PDF
invoice-go-back = Back to your account
invoice-not-found = This link is not valid.
status-draft = Upcoming
status-open = Open
status-paid = Paid
status-overdue = Overdue
status-refunded = Refunded
status-void = Void
status-written-off = Written off
status-credited = Credited

## A credit note, and a statement

credit-note-title = Credit note
credit-note-of-invoice = Corrects invoice { $invoice }
credit-note-reason = Reason: { $reason }
credit-note-unused-time = Unused time beyond the amount of the next invoice
credit-note-refunded-at-gateway = A refund of the payment
credit-note-applied = Taken off the invoice
credit-note-credited = Kept as credit
credit-note-refunded = Refunded
statement-title = Statement
statement-from = From
statement-to = To
statement-opening = Opening balance
statement-balance = Balance
statement-owed = Balance owed
statement-in-credit = Balance in your favor
statement-invoice = Invoice
statement-opening-balance = Carried over
statement-credit-granted = Credit
statement-payment = Payment
statement-credit-note = Credit note
statement-credit-moved = Credit moved
statement-refund = Refund
statement-void = Void
statement-reversal = Payment reversed
statement-overpayment = Overpayment
statement-write-off = Written off
statement-recovery = Write-off taken back

## Mail

mail-invoice = Invoice
mail-amount-due = Amount due
mail-amount-paid = Amount paid
mail-due-date = Due date
mail-also-owed = In all, { $total } is still owed. That includes:
mail-view-invoice = View the invoice
mail-credit-note = Credit note
mail-view-credit-note = View the credit note
mail-proceed = Continue
mail-method = Payment method
mail-next-attempt = We try again on
mail-pay = Pay now
mail-save-method = Save a new card

invitation-subject = Your invitation to { $account }
invitation-body = You are invited to join { $account }. Follow the link within 7 days to accept and choose your password.

invoice-subject = Invoice { $number } for { $account }
invoice-body = Invoice { $number } for { $account } has been issued.

receipt-subject = Receipt for invoice { $number }
receipt-body = We received a payment for invoice { $number } of { $account }. Thank you.

payment-failed-subject = Payment failed for invoice { $number }
payment-failed-body = We could not collect invoice { $number } of { $account }. Please check your payment method.

reminder-subject = Reminder: invoice { $number } is overdue
reminder-body = Invoice { $number } of { $account } is past its due date. If you have just paid it, please ignore this message.

warning-subject = Warning: invoice { $number } is still unpaid
warning-body = Invoice { $number } of { $account } is still unpaid. Please pay it now to keep your account in good standing.

restricted-subject = Access to { $account } is restricted
restricted-body = Some features of { $account } are unavailable because a payment is overdue. They come back as soon as every overdue invoice is paid.

suspended-subject = Access to { $account } is suspended
suspended-body = Access to { $account } is suspended. Please pay any overdue invoice, or reply to this message for help.

restored-subject = Access to { $account } is restored
restored-body = { $account } has full access again. Thank you.

canceled-subject = The subscription of { $account } is canceled
canceled-body = The subscription of { $account } is canceled because invoice { $number } was not paid.

cancel-by-hand-subject = Cancel the subscription of { $account } at its gateway
cancel-by-hand-body = Invoice { $number } reached the dunning step that cancels. Dunlin cannot call the gateway, so it suspended { $account } instead. Please cancel the subscription there.

password-reset-subject = Reset your password
password-reset-body = Someone asked to reset the password of { $account }. Follow the link within an hour to choose a new one. If it was not you, ignore this message.

email-code-subject = Confirm your e-mail address
email-code-body = Enter this code within 15 minutes to confirm your address: { $code }

plan-changing-subject = The plan of { $account } is changing
plan-changing-body = { $account } moves to a new version of its plan when it renews on { $day }. From then on each period costs { $price }, before any discount.

plan-retired-subject = The plan of { $account } is being withdrawn
plan-retired-body = The plan of { $account } is no longer offered, and its subscription ends on { $day }. Choose another plan before then to keep your access.

expiring-subject = The subscription of { $account } ends soon
expiring-body = The subscription of { $account } does not renew by itself, and ends on { $day }.

endpoint-disabled-subject = A webhook endpoint was disabled
endpoint-disabled-body = The webhook endpoint at { $account } takes no deliveries, so Dunlin disabled it. Once it works, enable it again and replay the failed deliveries.

trial-ending-subject = The trial of { $account } ends soon
trial-ending-body = The trial of { $account } ends on { $day }, and its subscription is charged from then on.

renewal-coming-subject = The subscription of { $account } renews on { $day }
renewal-coming-body = The subscription of { $account } renews on { $day } for { $price }, before any discount, usage or added tax. To change or cancel it, please do so before that day.

refund-subject = A refund of { $price } for { $account }
refund-body = We are refunding { $price } to { $account }. It can take some days to arrive.

void-subject = Invoice { $number } is void
void-body = Invoice { $number } of { $account } is void. Please do not pay it.

plan-changed-subject = { $account } is now on the plan { $reason }
plan-changed-body = The plan of { $account } has changed to { $reason }. An invoice shows any difference in price.

cancellation-subject = The subscription of { $account } is canceled
cancellation-body = We confirm that the subscription of { $account } is canceled, with effect from { $day }. It does not renew.

test-subject = A test of the mail from { $account }
test-body = Mail works. Your customers get theirs from the same sender.

operation-failed-subject = A change to { $account } failed at its gateway
operation-failed-body = The gateway refused a change to { $account } that nobody was waiting for. The timeline of the tenant has the reason.

resources-paused-subject = Some items of { $account } were paused
resources-paused-body = The plan of { $account } now allows fewer or smaller items, so { $count } of them were paused. Nothing was deleted. Make room or change plan, and reactivate them.

chargeback-subject = Chargeback: { $account }
chargeback-body = A payment of { $price } by { $account } is disputed, and its access is blocked. The list of disputes has the deadline.

debit-failed-subject = The first payment of { $account } failed
debit-failed-body = The payment of invoice { $number } failed, and that invoice is void. The subscription of { $account } goes on, so a new invoice for the same period follows. Please check your payment method.

billed-again-subject = The first payment of { $account } failed, and is billed again
billed-again-body = The gateway voided invoice { $number } of { $account } after its payment failed, but left the subscription active. Dunlin bills the period again, and chases that invoice as usual.

finalization-failed-subject = An invoice of { $account } cannot be issued
finalization-failed-body = The gateway cannot finalize invoice { $number } of { $account }, so it collects nothing while the subscription goes on. Mend the cause there, and finalize the invoice. It says: { $reason }

renewal-missing-subject = No word of the renewal of { $account }
renewal-missing-body = { $account } was due to be charged { $price } on { $day }, and no confirmation has come from ePayco. Find the transaction in its dashboard, and send the confirmation again.

events-lost-subject = Events from { $account } were lost
events-lost-body = Dunlin last fetched events from { $account } on { $day }, which is further back than they are kept. It has started a reconciliation that repairs the books. Please check its result.

credit-note-subject = Credit note { $number } for { $account }
credit-note-body = Credit note { $number } for { $account } has been issued.

overpayment-subject = { $account } has { $price } of new credit
overpayment-body = We received { $price } more from { $account } than was due. It is kept as credit, and comes off the next invoices.

payment-reversed-subject = Invoice { $number } is owed again
payment-reversed-body = A payment for invoice { $number } of { $account } was reversed, so the invoice is owed again. If you have paid it, please reply to this message.

books-wrong-subject = The check of the books has failed
books-wrong-body = The daily check found that the books do not add up: { $reason } Run `dunlin doctor` to see all that it found.

authentication-required-subject = Please confirm the payment of invoice { $number }
authentication-required-body = Your bank wants you to confirm the payment of invoice { $number } of { $account }. Nothing has been charged. Follow the link to pay it.

payment-processing-subject = The payment of invoice { $number } is being processed
payment-processing-body = The payment of invoice { $number } of { $account } has begun, and can take some days. You do not need to do anything.

upgrade-failed-subject = The subscription of { $account } was not changed
upgrade-failed-body = We could not collect { $price } for the change, so the subscription of { $account } stays as it is.

card-expiring-subject = The card of { $account } expires soon
card-expiring-body = The card that pays for { $account } works until { $day }. Please save a new one, so that the next payments go through.

attempt-unresolved-subject = Check whether { $account } was charged { $price }
attempt-unresolved-body = The gateway cannot say whether it charged { $account } { $price }, so Dunlin does not try again. Look in its dashboard for the attempt { $reason }. If it was charged, have its confirmation sent again. If not, say so on the tenant’s page in the console.

paid-twice-subject = { $account } has paid { $price } too much
paid-twice-body = A payment of { $account } arrived for something that was already paid, voided or changed. { $price } is kept as credit, which its next invoices spend. You can refund it from the tenant's page.

## Why a charge failed

decline-gateway-error = The payment service could not take the charge.
decline-declined = The bank declined the charge.
decline-insufficient-funds = The bank says that the funds were not enough.
decline-expired-card = The card has expired.
decline-authentication-required = The bank wants the payer to confirm the payment.
decline-unusable = The bank says that this method can no longer be used, so it is not tried again.

## Paying, and saving a method

pay-upgrade = Change to { $plan }
pay-item-change = A change to your { $plan } subscription
pay-at-stripe = Pay by card or bank
pay-at-asaas = Pay by card
pay-at-epayco = Pay with ePayco
pay-by-code = Pay by Pix or boleto
pay-save-method = Keep the card, and charge it for what is owed and for future invoices
pay-with-carried = With earlier invoices that were too small to collect, the payment is { $amount }.
pay-waits-for-next = This amount is too small to collect by itself, and is collected with the next invoice.
pay-processing = A payment is being processed. You do not need to pay again.
pay-last-failure = The last charge failed.
pay-declined = The payment was declined, and nothing was charged.
pay-unavailable = This did not work, and nothing was charged. Please try again later.
pay-preparing = The payment page is being prepared. This page reloads by itself.
pay-closed = Nothing was paid on this page. Please go back and start again.
method-title = Save a payment method
method-consent = It is charged for what { $account } owes, and for future invoices.
method-holder = Name on the card
method-email = E-mail
method-number = Card number
method-month = Month of expiry (MM)
method-year = Year of expiry (YYYY)
method-code = Security code
method-save = Save the card
method-refused = The card could not be saved. Please check it, or use another.
sandbox-notice = This is a sandbox. These buttons move no money.
sandbox-pay = Pay
sandbox-decline = Decline
sandbox-needs-authentication = Needs authentication
sandbox-challenge = The payer would now enter a card, or confirm the payment with their bank.
sandbox-method = Save a test card that always does one of these.

## The pages that a mailed link opens

link-invitation = Accept your invitation
link-reset = Reset your password
link-signs-out = This signs you out everywhere.
link-password = Choose a password of at least 8 characters.
link-has-account = You already have an account, and it keeps its password.
link-submit = Continue
link-sign-in = Sign in
link-done = All set. You can sign in now.
link-joined = You have joined. Sign in with the password that you already have.
link-accepted = You have already accepted this invitation, and can sign in.
link-withdrawn = Your access was deactivated, so this link no longer works. Please ask whoever invited you.
link-canceled = The account that you were invited to is closed.
link-expired = This link has expired or was already used. Please ask for a new one.

## The pages that a gateway leads back to

landing-checked-out-title = Thank you
landing-checked-out-text = Your order goes ahead as soon as the payment is confirmed.
landing-canceled-title = Payment canceled
landing-canceled-text = Nothing was charged. You can close this page.
landing-method-done-title = Thank you
landing-method-done-text = A method that you have saved is used from now on. You can close this page.
landing-onboarded-title = Details saved
landing-onboarded-text = Go back to the platform to see your account's status.
landing-link-expired-title = This link has expired
landing-link-expired-text = Go back to the platform and ask for a new one.

## Usage

line-late-usage = { $name }, reported late
credit-promotional = Promotional credit
credit-prepaid = Prepaid credit
credit-monthly = Monthly credit
credit-note-usage = The usage was less than was billed
why-billed-before = { $sum }, less { $billed } billed before
why-events = { $events } events, each priced by its value, come to { $rate }
statement-credit-expired = Expired credit
allowance-used-subject = { $account } has used { $count }% of what its plan includes
allowance-used-body = { $account } has used { $count }% of its allowance for { $reason }. Usage beyond it is billed at the plan's prices. The allowance starts again on { $day }.
limit-used-subject = { $account } has used { $count }% of its limit
limit-used-body = { $account } has used { $count }% of its limit for { $reason }. At the limit, further usage is refused until { $day }.
cap-used-subject = { $account } has spent { $count }% of its cap
cap-used-body = The usage of { $account } has come to { $count }% of its spending cap of { $price }. At the cap, further usage is refused until { $day }, unless you raise it.
credit-low-subject = The credit of { $account } is running low
credit-low-body = { $account } has { $price } of credit left for its usage.
credit-expiring-subject = Credit of { $account } expires soon
credit-expiring-body = { $account } has { $price } of credit that expires on { $day }. Usage until then draws on it.

## Tax

tax-vat = VAT
tax-on-base = { $name } { $percent }% on { $base }
tax-included-on-base = Includes { $name } { $percent }% on { $base }
tax-none-on-base = No tax on { $base }
tax-removed = Tax taken out of the prices
tax-in-currency = The tax is { $tax }, at 1 { $from } = { $rate } { $to }.
# The law asks for each language's own term, from Article 226 (11a) of the directive.
tax-note-reverse-charge = Reverse charge: the recipient of the service owes the VAT (Articles 44 and 196 of Directive 2006/112/EC).
tax-note-oss = The VAT is that of the customer's member state, and is declared through the One Stop Shop.
tax-note-outside-eu = Not subject to EU VAT: the place of supply is outside the EU's VAT area.
tax-note-exempt = Exempt from tax.
tax-note-exempt-because = Exempt from tax: { $reason }
tax-note-untaxed = No tax is charged.
tax-note-prepayment = Prepaid credit is not taxed. Tax is charged when it is used.
invoice-vat-id = VAT ID: { $id }
invoice-download-xml = Download the e-invoice (XML)
credit-note-nothing-to-pay = This credit note asks for no payment.
vat-id-rejected-subject = The VAT ID of { $account } was not accepted
vat-id-rejected-body = The EU's register of VAT IDs (VIES) does not list { $reason } as valid. From the next invoice on, { $account } is charged VAT as a customer without one. Please correct the ID, or ask your tax office to register it for trade within the EU.
vat-id-invalid-subject = VIES rejects the VAT ID of { $account }
vat-id-invalid-body = VIES does not list { $reason } as valid, so { $account } gets no reverse charge from its next invoice on. Its payer has been told. Please review the invoices that were issued with this ID.
country-missing-subject = { $account } was taxed without a country
country-missing-body = { $account } has no country, so its invoice was taxed as a domestic sale. Please add the country to its billing profile. The console's overview lists any others, for which no further mail is sent.

## The portal

portal-link-subject = Your link to the billing of { $account }
portal-link-body = Someone asked for a link to the billing pages of { $account }. It works once, within an hour. If that was not you, you can ignore this mail.
portal-open = Go to billing
portal-skip = Skip to the page
portal-menu = Billing
portal-to-app = Back to the app
portal-contact = Questions? Write to
portal-read-only = You can look at this account, but not change it.
portal-sorry = That did not work
portal-one-moment = One moment
portal-go-back = Go back
portal-home = Overview
portal-invoices = Invoices
portal-plan = Plan
portal-usage = Usage
portal-payment-methods = Payment methods
portal-details = Billing details
portal-members = Members
portal-cancel = Cancel the subscription
portal-pricing = Pricing
portal-sign-in = Sign in to billing
portal-sign-in-by-app = Open the billing pages from the app, which makes a new link each time.
portal-by-link = With a link
portal-by-link-text = An owner of the account gets it by e-mail.
portal-by-password = With your password
portal-forgot-password = Forgot your password?
portal-link-opens = This link opens the billing pages of this account.
portal-sign-up = Create your account
portal-has-account = I already have an account
portal-other-accounts = Your other accounts
portal-subscription = Subscription
portal-no-subscription = There is no subscription.
portal-see-plans = See the plans
portal-closed = This account is closed
portal-suspended = Your access is suspended
portal-restricted = Your access is restricted
portal-hold-dunning = An invoice is overdue. Access comes back as soon as what is overdue is paid.
portal-hold-payment-failures = Several payments have failed. Access comes back as soon as what is owed is paid.
portal-hold-chargeback = Your bank has taken a payment back. Please contact us.
portal-hold-manual = Please contact us.
portal-owed = What you owe
portal-nothing-owed = Nothing is owed.
portal-pay = Pay { $amount }
portal-has-credit = You have { $amount } of credit.
portal-plus-usage = Usage is billed on top.
portal-next = What comes next
portal-awaits-payment = The subscription begins once its payment is set up.
portal-finish = Finish the payment
portal-starts = The subscription starts on { $day }.
portal-trial-ends = Your trial ends on { $day }.
portal-ends = The subscription ends on { $day }.
portal-pauses = The subscription pauses on { $day }.
portal-paused = The subscription is paused. Resuming it starts a new period, which is billed at once.
portal-pause-ends = It goes on by itself on { $day }.
portal-renews = It renews on { $day }.
portal-next-invoice = The next invoice is for { $amount }, on { $day }.
portal-next-invoice-so-far = The next invoice comes on { $day }. With the usage so far, it is for { $amount }.
portal-from = From { $day }
portal-no-invoices = There are no invoices yet.
portal-credit-notes = Credit notes
portal-newer = Newer
portal-older = Older
portal-statement-text = All that was billed and paid, as a PDF. Leave the days empty for all of it.
portal-weekly = Weekly
portal-monthly = Monthly
portal-quarterly = Quarterly
portal-semiannual = Every six months
portal-yearly = Yearly
portal-per-weekly = { $amount } a week
portal-per-monthly = { $amount } a month
portal-per-quarterly = { $amount } a quarter
portal-per-semiannual = { $amount } every six months
portal-per-yearly = { $amount } a year
portal-per-seat = The price is for each seat
portal-each = { $amount } each
portal-up-to = { $price } up to { $quantity }
portal-beyond = { $price } beyond that
portal-by-volume = { $tiers } (the price that is reached applies to all)
portal-package = { $amount } for each { $quantity }
portal-at-least = at least { $amount }
portal-at-most = at most { $amount }
portal-included = { $quantity } included, then { $price }
portal-once = { $name }: { $amount }, once
portal-optional = { $name } (optional): { $price }
portal-minimum = A period costs at least { $amount }
portal-monthly-credit = { $amount } of credit for usage each month
portal-unlimited = unlimited
portal-trial = Days of free trial: { $days }
portal-plus-tax = Any tax is added, unless a price says that it is included.
portal-no-plans = No plans are on offer.
portal-choose = Choose { $plan }
portal-subscribe = Subscribe to { $plan }
portal-items = Seats and add-ons
portal-change-to = Change to { $plan }, at { $price }
portal-change = Change to { $to }
portal-due-now = Due now
portal-afterwards = Afterwards
portal-from-then-on = The price is then { $price }, before any discount, usage and added tax.
portal-takes-effect-now = The change takes effect at once.
portal-takes-effect = The change takes effect on { $day }. Until then you keep what you have.
portal-replaces = It takes the place of a change that you had scheduled.
portal-becomes-credit = { $amount } is credited to you, and lowers your next invoices.
portal-joins-next-invoice = { $amount } is added to your next invoice.
portal-is-charged = It is charged to your saved method. Without one, you pay on the next page.
portal-cancel-then = You keep your access until { $day }, and the subscription does not renew. Until then you can take this back.
portal-cancel-now = The subscription ends at once.
portal-reason-too-expensive = It costs too much
portal-reason-missing-features = It lacks something that we need
portal-reason-not-used = We do not use it enough
portal-reason-switched = We are moving to another service
portal-reason-too-hard = It is too hard to use
portal-reason-other = Another reason
portal-before-you-go = Before you go
portal-offer-once = Stay, and get { $discount } off your next period.
portal-offer-months = Stay, and get { $discount } off from your next period. Months that it lasts: { $months }.
portal-offer-lasting = Stay, and get { $discount } off from your next period on.
portal-offer-plan = Move to { $plan } instead, at { $price } from { $day }.
portal-offer-pause = Take a pause instead. From { $from } until { $until } you pay nothing and have no access, and then the subscription goes on.
portal-no-usage = There is no usage to show.
portal-cost-so-far = Cost so far
portal-period = From { $from } until { $until }, before credit and added tax.
portal-used = Used
portal-allowance = Included
portal-limit = Limit
portal-by-day = By day
portal-most = Most:
portal-credit = Credit
portal-buy-text = Credit that you buy pays for usage from then on. It is invoiced now, and charged to any saved method.
portal-top-up = Automatic top-up
portal-top-up-text = It buys credit when yours runs low. Empty all fields to turn it off.
portal-cap = Spending cap
portal-cap-text = The most that a period's usage should cost. Leave it empty for no cap.
portal-methods-text = Invoices are charged to the default method. Saving one also pays what is owed.
portal-no-methods = No method is saved. Saving one pays what is owed, and your future invoices.
portal-methods-at-gateway = Our payment provider keeps the method that pays for your subscription.
portal-methods-fixed = To pay for your subscription in another way, please contact us.
portal-methods-by-paying = You can save a card when you pay an invoice.
portal-default = Default
portal-unusable = Refused by the bank
portal-details-text = New invoices carry these details. Those that were issued keep theirs.
portal-vat-id-rejected = The EU's register does not know your VAT ID, so VAT is charged. Please correct it.
portal-members-text = Owners can change the subscription, and members can only look. This list does not change the seats that you pay for.
portal-role-owner = Owner
portal-role-member = Member
portal-invited = Invited
portal-deactivated = Deactivated
portal-invite = Invite someone
portal-field-email = E-mail
portal-field-password = Password
portal-field-new-password = Password, of at least 8 characters
portal-field-code = Code from your authenticator app
portal-field-name = Your name
portal-field-company = Company or account name
portal-field-quantity = Seats
portal-field-coupon = Coupon code
portal-field-legal-name = Legal name
portal-field-address-line1 = Street
portal-field-address-line2 = Second line
portal-field-address-postal-code = Postal code
portal-field-address-city = City
portal-field-address-region = State or region
portal-field-address-country = Country
portal-field-vat-id = VAT ID, if you have one
portal-field-document = Tax number
portal-field-purchase-order = Purchase order
portal-field-role = Role
portal-field-reason = Why are you leaving?
portal-field-comment = Anything else that we should know
portal-field-credit = Credit to buy
portal-field-below = When credit falls below
portal-field-amount = Amount to buy
portal-field-monthly-cap = At most, in a month
portal-field-cap = Cap
portal-do-continue = Continue
portal-do-mail-link = Mail me a link
portal-do-sign-in = Sign in
portal-do-reset = Reset my password
portal-do-sign-out = Sign out
portal-do-sign-up = Create the account
portal-do-switch = Open
portal-do-download = Download the statement
portal-do-update-total = Update the total
portal-do-subscribe = Subscribe
portal-do-review = Review the change
portal-do-confirm = Confirm the change
portal-do-withdraw = Withdraw the change
portal-do-redeem = Apply the coupon
portal-do-keep = Keep my subscription
portal-do-resume = Resume now
portal-do-cancel = Cancel my subscription
portal-do-accept = Accept the offer
portal-do-buy = Buy credit
portal-do-top-up = Save the top-up
portal-do-cap = Save the cap
portal-do-add-method = Add a payment method
portal-do-manage = Change the payment method
portal-do-make-default = Make it the default
portal-do-remove = Remove
portal-do-save = Save
portal-do-invite = Send the invitation
portal-do-make-owner = Make an owner
portal-do-make-member = Make a member
portal-do-activate = Activate
portal-do-deactivate = Deactivate
portal-done-link-expired = That link has expired or was already used. Open the billing pages from the app again, or get a new link.
portal-done-link-mailed = If that address has an account, a mail is on its way.
portal-done-signed-out = You are signed out.
portal-done-saved = Saved.
portal-done-pending = Your request is being carried out. This can take a few minutes.
portal-done-subscribed = You are subscribed. Thank you.
portal-done-changed = Your subscription is changed.
portal-done-scheduled = The change is scheduled.
portal-done-coupon = The coupon applies from your next period on.
portal-done-resumed = Your subscription goes on.
portal-done-canceled = Your subscription is canceled.
portal-done-stayed = Thank you for staying.
portal-done-invited = The invitation is on its way.
portal-problem-field = Please check the field “{ $field }”.
portal-problem-other = This cannot be done at the moment. Please contact us.
portal-problem-unavailable = Something is not working on our side. Please try again in a moment.
portal-problem-not-found = There is nothing here.
portal-problem-form-expired = This page was out of date, so nothing was changed. Please open it again.
portal-problem-role-required = You cannot do this here. Please ask an owner of the account, or contact us.
portal-problem-staff-only = Only we can make this change. Please contact us.
portal-problem-membership-required = This address belongs to no account.
portal-problem-password-wrong = The e-mail address or the password is wrong.
portal-problem-code-wrong = The code is wrong, or has expired.
portal-problem-too-many-requests = There were too many attempts. Please try again later.
portal-problem-value-taken = This address already has an account. Please sign in.
portal-problem-payment-declined = The payment was declined, so nothing was changed. Please use another payment method.
portal-problem-proration-date = The amounts have changed, and nothing was charged. Please check them again.
portal-problem-quote = The amounts have changed, and nothing was charged. Please check them again.
portal-problem-quantity = That number is not possible. Use a whole number. Seats cannot be fewer than your active members or your agreed minimum.
portal-problem-vat-id = That is not a valid VAT ID. It begins with your country's two letters, as in DE136695976.
portal-problem-country-required = We need your country, to work out the tax. It is part of the billing details.
portal-problem-coupon-unknown = We know no coupon with this code.
portal-problem-coupon-expired = This coupon has expired.
portal-problem-coupon-used-up = This coupon is used up.
portal-problem-coupon-already-redeemed = You have already used this coupon.
portal-problem-coupon-not-applicable = This coupon does not apply to this subscription.
portal-problem-already-subscribed = You already have a subscription. You can change it on the page of your plan.
portal-problem-subscription-ended = There is no running subscription.
portal-problem-subscription-already-canceled = The subscription is already canceled.
portal-problem-plan-unchanged = You already have this plan.
portal-problem-already-member = This person is already a member.
portal-problem-last-owner = The account needs at least one owner.
portal-problem-subscription-pending = An order is waiting to be paid. Please pay or cancel it first, on the page of your plan.
