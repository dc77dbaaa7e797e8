## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = numeric
# Where tenants get it by default.
countries = AR BO CL CO CR CU DO EC ES GQ GT HN MX NI PA PE PR PY SV UY VE
language = Español

## The lines of an invoice

line-remaining-time = Tiempo restante de { $plan }
line-added-seats = Tiempo restante de { $seats } más de { $plan }
line-unused-time = Tiempo no usado de { $plan }
line-seats = Puestos de { $plan }
line-minimum = Mínimo de { $plan }
line-taken-back-refunded = Crédito retirado por el reembolso o abono de la factura { $invoice }
line-taken-back-voided = Crédito retirado por la anulación de la factura { $invoice }
line-credit-of-void = Crédito de la factura anulada { $invoice }
line-carried-forward = Pasa como crédito a las próximas facturas
line-earlier-credit = Crédito de una factura anterior
line-credit-correction = Tiempo no usado, según lo pagado de la factura { $invoice }
line-billed-again = El período de la factura { $invoice }, cuyo pago falló
line-payment-reversed = Crédito de un pago revertido
credit-of-note = Crédito de una nota de crédito de la factura { $invoice }
credit-of-overpayment = Crédito de un pago
credit-of-failed-refund = Crédito por un reembolso que falló
line-opening = Importe pendiente, traspasado
credit-opening = Crédito traspasado

## Why a line has its amount

why-included = { $quantity } sin costo
why-packages = { $product } por cada { $size }
why-change = De { $old } a { $new }: { $rate } por período
why-billed = Facturado a { $rate } por período
why-minimum = El mínimo de { $minimum }, menos { $items } de los conceptos
why-at-least = Un período cuesta al menos { $minimum }
why-share = por { $days } de { $whole } días
why-share-and-cycles = por { $days } de { $whole } días, y { $cycles } × el período completo
why-rounded = { $exact } se redondea a { $amount }
why-discount = El descuento ({ $size }) resta { $amount }
why-coupon = El cupón { $code } ({ $size }) resta { $amount }

## An invoice's page and PDF

invoice-title = Factura
invoice-billed-to = Facturado a
invoice-purchase-order = Orden de compra: { $number }
invoice-issued = Emisión
invoice-due = Vencimiento
invoice-paid-on = Fecha de pago
invoice-description = Descripción
invoice-quantity = Cant.
invoice-unit-price = Precio unitario
invoice-amount = Valor
invoice-subtotal = Subtotal
invoice-discount = Descuento
invoice-tax = Impuestos
invoice-total = Total
invoice-paid = Pagado
invoice-refunded = Reembolsado
invoice-amount-due = Por pagar
invoice-included-tax = Impuestos incluidos
invoice-credited = Nota de crédito
invoice-balance = Saldo de la cuenta
invoice-credit-applied = Crédito aplicado
invoice-credited-later = Devuelto como crédito
invoice-refunded-on = { $amount } reembolsado el { $day }
invoice-nothing-to-pay = Nada que pagar
invoice-voided-on = Anulada el
invoice-issued-by = Emitida por
invoice-pay-online = Pagar en línea
invoice-pix = Escanee el código, o pegue este texto en la app de su banco.
invoice-valid-until = Válido hasta
invoice-open-boleto = Abrir el boleto
invoice-copy = Copiar
invoice-how-to-pay = Cómo pagar
invoice-opening-title = Saldo de la factura
invoice-tax-id = Identificación fiscal: { $id }
invoice-register-number = Registro: { $id }
invoice-reference = Referencia de pago
invoice-pix-key = Clave Pix
invoice-scan = Escanee el código con la aplicación de su banco.
invoice-contact-us = Contáctenos para conocer las formas de pago.
invoice-card-on-file = Se cobra a su tarjeta guardada. Para pagar de otra forma, cambie el medio de pago en su cuenta.
invoice-download = Descargar el PDF
invoice-go-back = Volver a su cuenta
invoice-not-found = Este enlace no es válido.
status-draft = Próxima
status-open = Abierta
status-paid = Pagada
status-overdue = Vencida
status-refunded = Reembolsada
status-void = Anulada
status-written-off = Dada de baja
status-credited = Acreditada

## A credit note, and a statement

credit-note-title = Nota de crédito
credit-note-of-invoice = Corrige la factura { $invoice }
credit-note-reason = Motivo: { $reason }
credit-note-unused-time = Tiempo no utilizado que supera el importe de la siguiente factura
credit-note-refunded-at-gateway = Un reembolso del pago
credit-note-applied = Descontado de la factura
credit-note-credited = Queda como crédito
credit-note-refunded = Reembolsado
statement-title = Estado de cuenta
statement-from = Desde
statement-to = Hasta
statement-opening = Saldo inicial
statement-balance = Saldo
statement-owed = Saldo pendiente
statement-in-credit = Saldo a favor
statement-invoice = Factura
statement-opening-balance = Saldo traspasado
statement-credit-granted = Crédito
statement-payment = Pago
statement-credit-note = Nota de crédito
statement-credit-moved = Crédito transferido
statement-refund = Reembolso
statement-void = Anulación
statement-reversal = Pago revertido
statement-overpayment = Pago en exceso
statement-write-off = Baja
statement-recovery = Baja revertida

## Mail

mail-invoice = Factura
mail-amount-due = Importe pendiente
mail-amount-paid = Importe pagado
mail-due-date = Vencimiento
mail-also-owed = En total quedan { $total } por pagar. Eso incluye:
mail-view-invoice = Ver la factura
mail-credit-note = Nota de crédito
mail-view-credit-note = Ver la nota de crédito
mail-proceed = Continuar
mail-method = Medio de pago
mail-next-attempt = Lo intentaremos de nuevo el
mail-pay = Pagar ahora
mail-save-method = Guardar una tarjeta nueva

invitation-subject = Su invitación a { $account }
invitation-body = Le invitamos a unirse a { $account }. Abra el enlace en un plazo de 7 días para aceptar y elegir su contraseña.

invoice-subject = Factura { $number } de { $account }
invoice-body = Se emitió la factura { $number } de { $account }.

receipt-subject = Recibo de la factura { $number }
receipt-body = Recibimos un pago de la factura { $number } de { $account }. Muchas gracias.

payment-failed-subject = Falló el pago de la factura { $number }
payment-failed-body = No pudimos cobrar la factura { $number } de { $account }. Por favor, revise su medio de pago.

reminder-subject = Recordatorio: la factura { $number } está vencida
reminder-body = La factura { $number } de { $account } está vencida. Si acaba de pagarla, ignore este mensaje.

warning-subject = Aviso: la factura { $number } sigue pendiente
warning-body = La factura { $number } de { $account } sigue sin pagar. Por favor, páguela cuanto antes para mantener su cuenta al día.

restricted-subject = El acceso de { $account } está restringido
restricted-body = Algunas funciones de { $account } no están disponibles por una factura vencida. Volverán en cuanto se paguen todas las facturas vencidas.

suspended-subject = El acceso de { $account } está suspendido
suspended-body = El acceso de { $account } está suspendido. Pague las facturas vencidas, si las hay, o responda a este mensaje para recibir ayuda.

restored-subject = El acceso de { $account } fue restablecido
restored-body = { $account } vuelve a tener acceso completo. Muchas gracias.

canceled-subject = La suscripción de { $account } fue cancelada
canceled-body = La suscripción de { $account } fue cancelada porque no se pagó la factura { $number }.

cancel-by-hand-subject = Cancele la suscripción de { $account } en su pasarela
cancel-by-hand-body = La factura { $number } llegó al paso de cobro que cancela. Dunlin no puede llamar a la pasarela, así que suspendió a { $account }. Por favor, cancele allí la suscripción.

password-reset-subject = Restablezca su contraseña
password-reset-body = Alguien pidió restablecer la contraseña de { $account }. Abra el enlace en la próxima hora para elegir una nueva. Si no fue usted, ignore este mensaje.

email-code-subject = Confirme su correo electrónico
email-code-body = Ingrese este código en los próximos 15 minutos para confirmar su dirección: { $code }

plan-changing-subject = El plan de { $account } va a cambiar
plan-changing-body = { $account } pasará a una nueva versión de su plan al renovar el { $day }. Desde entonces, cada período cuesta { $price }, antes de descuentos.

plan-retired-subject = El plan de { $account } se retira
plan-retired-body = El plan de { $account } ya no se ofrece y la suscripción termina el { $day }. Elija otro plan antes de esa fecha para conservar el acceso.

expiring-subject = La suscripción de { $account } termina pronto
expiring-body = La suscripción de { $account } no se renueva automáticamente y termina el { $day }.

endpoint-disabled-subject = Se desactivó un endpoint de webhooks
endpoint-disabled-body = El endpoint de webhooks en { $account } no acepta entregas y Dunlin lo desactivó. Cuando funcione, actívelo de nuevo y reenvíe las entregas fallidas.

trial-ending-subject = La prueba de { $account } termina pronto
trial-ending-body = La prueba de { $account } termina el { $day }, y desde entonces se cobra la suscripción.

renewal-coming-subject = La suscripción de { $account } se renueva el { $day }
renewal-coming-body = La suscripción de { $account } se renueva el { $day } por { $price }, antes de descuentos, uso e impuestos añadidos. Si desea cambiarla o cancelarla, hágalo antes de ese día.

refund-subject = Reembolso de { $price } para { $account }
refund-body = Estamos reembolsando { $price } a { $account }. Puede tardar unos días en llegar.

void-subject = La factura { $number } está anulada
void-body = La factura { $number } de { $account } está anulada. Por favor, no la pague.

plan-changed-subject = { $account } ya tiene el plan { $reason }
plan-changed-body = El plan de { $account } ha cambiado a { $reason }. Cualquier diferencia de precio aparece en una factura.

cancellation-subject = La suscripción de { $account } está cancelada
cancellation-body = Confirmamos la cancelación de la suscripción de { $account }, con efecto desde el { $day }. No se renovará.

test-subject = Una prueba del correo de { $account }
test-body = El envío funciona. Sus clientes reciben el correo del mismo remitente.

operation-failed-subject = Un cambio en { $account } falló en la pasarela
operation-failed-body = La pasarela rechazó un cambio en { $account } que nadie estaba esperando. El historial del cliente muestra el motivo.

resources-paused-subject = Se pausaron elementos de { $account }
resources-paused-body = El plan de { $account } ahora permite menos elementos, o más pequeños, así que se pausaron { $count }. No se borró nada. Haga espacio o cambie de plan, y reactívelos.

chargeback-subject = Contracargo: { $account }
chargeback-body = Un pago de { $price } de { $account } está en disputa, y su acceso está bloqueado. La lista de disputas tiene el plazo.

debit-failed-subject = El primer pago de { $account } falló
debit-failed-body = El pago de la factura { $number } falló, y esa factura quedó anulada. La suscripción de { $account } continúa, así que recibirá una nueva factura por el mismo período. Por favor, revise su medio de pago.

billed-again-subject = El primer pago de { $account } falló, y se factura de nuevo
billed-again-body = La pasarela anuló la factura { $number } de { $account } tras fallar su pago, pero dejó activa la suscripción. Dunlin factura el período de nuevo, y cobra esa factura como de costumbre.

finalization-failed-subject = No se puede emitir una factura de { $account }
finalization-failed-body = La pasarela no puede finalizar la factura { $number } de { $account }, así que no cobra nada mientras la suscripción sigue. Corrija allí la causa y finalice la factura. La pasarela dice: { $reason }

renewal-missing-subject = Sin noticias de la renovación de { $account }
renewal-missing-body = Debía cobrarse { $price } a { $account } el { $day }, y no llegó la confirmación de ePayco. Busque la transacción en su panel y reenvíe la confirmación.

events-lost-subject = Se perdieron eventos de { $account }
events-lost-body = Dunlin consultó los eventos de { $account } por última vez el { $day }, más atrás de lo que se conservan. Inició una conciliación que repara los registros. Revise el resultado.

credit-note-subject = Nota de crédito { $number } de { $account }
credit-note-body = Se emitió la nota de crédito { $number } de { $account }.

overpayment-subject = { $account } tiene { $price } de crédito nuevo
overpayment-body = Recibimos de { $account } { $price } más de lo que se debía. Queda como crédito y se descontará de las próximas facturas.

payment-reversed-subject = La factura { $number } vuelve a estar pendiente
payment-reversed-body = Se revirtió un pago de la factura { $number } de { $account }, por lo que vuelve a estar pendiente. Si ya la pagó, responda a este mensaje.

books-wrong-subject = La verificación contable falló
books-wrong-body = La verificación diaria encontró que las cuentas no cuadran: { $reason } Ejecute `dunlin doctor` para ver todo lo que encontró.

authentication-required-subject = Confirme el pago de la factura { $number }
authentication-required-body = Su banco pide que confirme el pago de la factura { $number } de { $account }. No se ha cobrado nada. Siga el enlace para pagarla.

payment-processing-subject = El pago de la factura { $number } está en proceso
payment-processing-body = El pago de la factura { $number } de { $account } ha comenzado y puede tardar unos días. No tiene que hacer nada.

upgrade-failed-subject = La suscripción de { $account } no se cambió
upgrade-failed-body = No pudimos cobrar { $price } por el cambio, así que la suscripción de { $account } sigue igual.

card-expiring-subject = La tarjeta de { $account } vence pronto
card-expiring-body = La tarjeta con la que paga { $account } es válida hasta el { $day }. Guarde una nueva para que los próximos pagos se realicen.

attempt-unresolved-subject = Compruebe si se cobró { $price } a { $account }
attempt-unresolved-body = La pasarela no puede decir si cobró { $price } a { $account }, así que Dunlin no lo intenta de nuevo. Busque en su panel el intento { $reason }. Si se cobró, pida que reenvíe la confirmación. Si no, indíquelo en la página del cliente en la consola.

paid-twice-subject = { $account } pagó { $price } de más
paid-twice-body = Llegó un pago de { $account } por algo que ya estaba pagado, anulado o cambiado. { $price } queda como crédito para sus próximas facturas. Puede reembolsarlo desde la página del cliente.

## Why a charge failed

decline-gateway-error = El servicio de pagos no pudo procesar el cobro.
decline-declined = El banco rechazó el cobro.
decline-insufficient-funds = El banco indica que los fondos eran insuficientes.
decline-expired-card = La tarjeta está vencida.
decline-authentication-required = El banco pide que el titular confirme el pago.
decline-unusable = El banco indica que este medio de pago ya no se puede usar, así que no se intentará de nuevo.

## Paying, and saving a method

pay-upgrade = Cambio a { $plan }
pay-item-change = Cambio en su suscripción a { $plan }
pay-at-stripe = Pagar con tarjeta o banco
pay-at-asaas = Pagar con tarjeta
pay-at-epayco = Pagar con ePayco
pay-by-code = Pagar con Pix o boleto
pay-save-method = Guardar la tarjeta y cobrarle lo pendiente y las próximas facturas
pay-with-carried = Con facturas anteriores demasiado pequeñas para cobrarlas, el pago es de { $amount }.
pay-waits-for-next = Este importe es demasiado pequeño para cobrarlo solo, y se cobrará con la próxima factura.
pay-processing = Hay un pago en proceso. No tiene que pagar de nuevo.
pay-last-failure = El último cobro falló.
pay-declined = El pago fue rechazado y no se cobró nada.
pay-unavailable = No funcionó y no se cobró nada. Inténtelo de nuevo más tarde.
pay-preparing = Estamos preparando la página de pago. Esta página se recarga sola.
pay-closed = No se pagó nada en esta página. Vuelva y empiece de nuevo.
method-title = Guardar un medio de pago
method-consent = Se le cobrará lo que { $account } debe y las próximas facturas.
method-holder = Nombre en la tarjeta
method-email = Correo electrónico
method-number = Número de la tarjeta
method-month = Mes de vencimiento (MM)
method-year = Año de vencimiento (AAAA)
method-code = Código de seguridad
method-save = Guardar la tarjeta
method-refused = No se pudo guardar la tarjeta. Revísela o use otra.
sandbox-notice = Esto es un entorno de pruebas. Estos botones no mueven dinero.
sandbox-pay = Pagar
sandbox-decline = Rechazar
sandbox-needs-authentication = Requiere autenticación
sandbox-challenge = Ahora el titular ingresaría una tarjeta o confirmaría el pago con su banco.
sandbox-method = Guarde una tarjeta de prueba que siempre haga una de estas cosas.

## The pages that a mailed link opens

link-invitation = Acepte su invitación
link-reset = Restablezca su contraseña
link-signs-out = Se cerrarán todas sus sesiones.
link-password = Elija una contraseña de al menos 8 caracteres.
link-has-account = Usted ya tiene una cuenta, y conserva su contraseña.
link-submit = Continuar
link-sign-in = Iniciar sesión
link-done = Listo. Ya puede iniciar sesión.
link-joined = Ya es miembro. Inicie sesión con la contraseña que ya tiene.
link-accepted = Ya aceptó esta invitación, y puede iniciar sesión.
link-withdrawn = Su acceso fue desactivado, y este enlace ya no funciona. Consulte a quien le invitó.
link-canceled = La cuenta a la que le invitaron está cerrada.
link-expired = Este enlace venció o ya fue usado. Por favor, pida uno nuevo.

## The pages that a gateway leads back to

landing-checked-out-title = Gracias
landing-checked-out-text = Su pedido sigue adelante en cuanto se confirme el pago.
landing-canceled-title = Pago cancelado
landing-canceled-text = No se hizo ningún cobro. Puede cerrar esta página.
landing-method-done-title = Gracias
landing-method-done-text = El medio de pago que haya guardado se usará desde ahora. Puede cerrar esta página.
landing-onboarded-title = Datos guardados
landing-onboarded-text = Vuelva a la plataforma para ver el estado de su cuenta.
landing-link-expired-title = Este enlace venció
landing-link-expired-text = Vuelva a la plataforma y pida uno nuevo.

## Usage

line-late-usage = { $name }, informado con retraso
credit-promotional = Crédito promocional
credit-prepaid = Crédito prepagado
credit-monthly = Crédito mensual
credit-note-usage = El consumo fue menor que lo facturado
why-billed-before = { $sum }, menos { $billed } ya facturados
why-events = { $events } eventos, cada uno cobrado por su valor, suman { $rate }
statement-credit-expired = Crédito vencido
allowance-used-subject = { $account } usó el { $count }% de lo que incluye su plan
allowance-used-body = { $account } usó el { $count }% de su cupo de { $reason }. El consumo adicional se factura a los precios del plan. El cupo se renueva el { $day }.
limit-used-subject = { $account } usó el { $count }% de su límite
limit-used-body = { $account } usó el { $count }% de su límite de { $reason }. Al llegar al límite, se rechaza el consumo adicional hasta el { $day }.
cap-used-subject = { $account } gastó el { $count }% de su tope
cap-used-body = El consumo de { $account } llegó al { $count }% de su tope de gasto de { $price }. Al llegar al tope, se rechaza el consumo adicional hasta el { $day }, salvo que usted lo aumente.
credit-low-subject = El crédito de { $account } se está agotando
credit-low-body = A { $account } le quedan { $price } de crédito para su consumo.
credit-expiring-subject = Un crédito de { $account } vence pronto
credit-expiring-body = { $account } tiene { $price } de crédito que vence el { $day }. El consumo hasta entonces se descuenta de él.

## Tax

tax-vat = IVA
tax-on-base = { $name } { $percent }% sobre { $base }
tax-included-on-base = Incluye { $name } { $percent }% sobre { $base }
tax-none-on-base = Sin impuestos sobre { $base }
tax-removed = Impuestos descontados de los precios
tax-in-currency = El impuesto es de { $tax }, al cambio de 1 { $from } = { $rate } { $to }.
# The law asks for each language's own term, from Article 226 (11a) of the directive.
tax-note-reverse-charge = Inversión del sujeto pasivo: el destinatario del servicio es el deudor del IVA (artículos 44 y 196 de la Directiva 2006/112/CE).
tax-note-oss = El IVA es el del Estado miembro del cliente, y se declara a través de la ventanilla única (OSS).
tax-note-outside-eu = Operación no sujeta al IVA de la UE: el lugar de la prestación está fuera del territorio de aplicación del IVA de la UE.
tax-note-exempt = Operación exenta de impuestos.
tax-note-exempt-because = Operación exenta de impuestos: { $reason }
tax-note-untaxed = No se cobran impuestos.
tax-note-prepayment = El crédito prepagado no se grava. Los impuestos se cobran cuando se usa.
invoice-vat-id = NIF-IVA: { $id }
invoice-download-xml = Descargar la factura electrónica (XML)
credit-note-nothing-to-pay = Esta nota de crédito no requiere ningún pago.
vat-id-rejected-subject = No se aceptó el NIF-IVA de { $account }
vat-id-rejected-body = { $reason } no figura como válido en el registro de números de IVA de la UE (VIES). A partir de la próxima factura, se cobrará el IVA a { $account } como a un cliente sin NIF-IVA. Por favor, corrija el número o pida a su administración tributaria que lo registre para operaciones intracomunitarias.
vat-id-invalid-subject = VIES rechaza el NIF-IVA de { $account }
vat-id-invalid-body = { $reason } no figura como válido en VIES, así que a { $account } no se le aplicará la inversión del sujeto pasivo a partir de su próxima factura. Ya se avisó a su responsable de pagos. Por favor, revise las facturas emitidas con este número.
country-missing-subject = Se calcularon los impuestos de { $account } sin un país
country-missing-body = { $account } no tiene país, así que su factura se gravó como una venta nacional. Por favor, agregue el país a sus datos de facturación. El resumen de la consola muestra los demás casos, si los hay, por los que no se enviarán más correos.

## The portal

portal-link-subject = Su enlace a la facturación de { $account }
portal-link-body = Alguien pidió un enlace a las páginas de facturación de { $account }. Funciona una sola vez, en el plazo de una hora. Si no fue usted, puede ignorar este mensaje.
portal-open = Ir a la facturación
portal-skip = Saltar al contenido
portal-menu = Facturación
portal-to-app = Volver a la app
portal-contact = ¿Tiene preguntas? Escriba a
portal-read-only = Puede ver esta cuenta, pero no modificarla.
portal-sorry = No funcionó
portal-one-moment = Un momento
portal-go-back = Volver
portal-home = Resumen
portal-invoices = Facturas
portal-plan = Plan
portal-usage = Consumo
portal-payment-methods = Medios de pago
portal-details = Datos de facturación
portal-members = Miembros
portal-cancel = Cancelar la suscripción
portal-pricing = Precios
portal-sign-in = Iniciar sesión en la facturación
portal-sign-in-by-app = Abra las páginas de facturación desde la app, que genera un enlace nuevo cada vez.
portal-by-link = Con un enlace
portal-by-link-text = Un propietario de la cuenta lo recibe por correo electrónico.
portal-by-password = Con su contraseña
portal-forgot-password = ¿Olvidó su contraseña?
portal-link-opens = Este enlace abre las páginas de facturación de esta cuenta.
portal-sign-up = Cree su cuenta
portal-has-account = Ya tengo una cuenta
portal-other-accounts = Sus otras cuentas
portal-subscription = Suscripción
portal-no-subscription = No hay ninguna suscripción.
portal-see-plans = Ver los planes
portal-closed = Esta cuenta está cerrada
portal-suspended = Su acceso está suspendido
portal-restricted = Su acceso está restringido
portal-hold-dunning = Hay una factura vencida. El acceso volverá en cuanto se pague lo vencido.
portal-hold-payment-failures = Fallaron varios pagos. El acceso volverá en cuanto se pague lo pendiente.
portal-hold-chargeback = Su banco revirtió un pago. Por favor, contáctenos.
portal-hold-manual = Por favor, contáctenos.
portal-owed = Importe pendiente
portal-nothing-owed = No hay nada que pagar.
portal-pay = Pagar { $amount }
portal-has-credit = Tiene { $amount } de crédito.
portal-plus-usage = El consumo se factura aparte.
portal-next = Lo que sigue
portal-awaits-payment = La suscripción comienza en cuanto se configure el pago.
portal-finish = Completar el pago
portal-starts = La suscripción comienza el { $day }.
portal-trial-ends = Su prueba termina el { $day }.
portal-ends = La suscripción termina el { $day }.
portal-pauses = La suscripción se pausará el { $day }.
portal-paused = La suscripción está en pausa. Al reanudarla comienza un nuevo período, que se factura de inmediato.
portal-pause-ends = Se reanudará automáticamente el { $day }.
portal-renews = La suscripción se renueva el { $day }.
portal-next-invoice = La próxima factura será de { $amount }, el { $day }.
portal-next-invoice-so-far = La próxima factura se emitirá el { $day }. Con el consumo hasta ahora, es de { $amount }.
portal-from = A partir del { $day }
portal-no-invoices = Aún no hay facturas.
portal-credit-notes = Notas de crédito
portal-newer = Más recientes
portal-older = Más antiguas
portal-statement-text = Todo lo facturado y pagado, en PDF. Deje las fechas en blanco para incluirlo todo.
portal-weekly = Semanal
portal-monthly = Mensual
portal-quarterly = Trimestral
portal-semiannual = Semestral
portal-yearly = Anual
portal-per-weekly = { $amount } por semana
portal-per-monthly = { $amount } al mes
portal-per-quarterly = { $amount } por trimestre
portal-per-semiannual = { $amount } por semestre
portal-per-yearly = { $amount } al año
portal-per-seat = El precio es por puesto
portal-each = { $amount } por unidad
portal-up-to = { $price } hasta { $quantity }
portal-beyond = { $price } de ahí en adelante
portal-by-volume = { $tiers } (el precio del tramo alcanzado se aplica a todas las unidades)
portal-package = { $amount } por cada { $quantity }
portal-at-least = como mínimo { $amount }
portal-at-most = como máximo { $amount }
portal-included = { $quantity } sin costo, luego { $price }
portal-once = { $name }: { $amount }, una sola vez
portal-optional = { $name } (opcional): { $price }
portal-minimum = Un período cuesta al menos { $amount }
portal-monthly-credit = { $amount } de crédito para consumo cada mes
portal-unlimited = sin límite
portal-trial = Días de prueba gratis: { $days }
portal-plus-tax = Los impuestos, si los hay, se cobran aparte, salvo que el precio indique que están incluidos.
portal-no-plans = No hay planes disponibles.
portal-choose = Elegir { $plan }
portal-subscribe = Suscribirse a { $plan }
portal-items = Puestos y complementos
portal-change-to = Cambiar a { $plan }, por { $price }
portal-change = Cambio a { $to }
portal-due-now = Por pagar ahora
portal-afterwards = Después
portal-from-then-on = El precio será entonces de { $price }, sin contar descuentos, consumo ni impuestos que se cobren aparte.
portal-takes-effect-now = El cambio se aplica de inmediato.
portal-takes-effect = El cambio se aplica el { $day }. Hasta entonces conserva lo que tiene.
portal-replaces = Reemplaza un cambio que usted había programado.
portal-becomes-credit = El importe de { $amount } queda como crédito y se descontará de sus próximas facturas.
portal-joins-next-invoice = El importe de { $amount } se sumará a su próxima factura.
portal-is-charged = Se cobra a su medio de pago guardado. Si no tiene uno, pagará en la página siguiente.
portal-cancel-then = Conserva su acceso hasta el { $day }, y la suscripción no se renueva. Hasta entonces puede deshacer la cancelación.
portal-cancel-now = La suscripción termina de inmediato.
portal-reason-too-expensive = Es demasiado caro
portal-reason-missing-features = Le falta algo que necesitamos
portal-reason-not-used = No lo usamos lo suficiente
portal-reason-switched = Nos cambiamos a otro servicio
portal-reason-too-hard = Es demasiado difícil de usar
portal-reason-other = Otro motivo
portal-before-you-go = Antes de irse
portal-offer-once = Quédese y obtenga { $discount } de descuento en su próximo período.
portal-offer-months = Quédese y obtenga { $discount } de descuento a partir de su próximo período. Duración en meses: { $months }.
portal-offer-lasting = Quédese y obtenga { $discount } de descuento desde su próximo período en adelante.
portal-offer-plan = En lugar de cancelar, cambie a { $plan }, por { $price } a partir del { $day }.
portal-offer-pause = En lugar de cancelar, haga una pausa. Desde el { $from } hasta el { $until } no paga nada ni tiene acceso, y después la suscripción continúa.
portal-no-usage = No hay consumo que mostrar.
portal-cost-so-far = Costo hasta ahora
portal-period = Desde el { $from } hasta el { $until }, sin contar el crédito ni los impuestos que se cobren aparte.
portal-used = Consumido
portal-allowance = Incluido
portal-limit = Límite
portal-by-day = Por día
portal-most = Máximo:
portal-credit = Crédito
portal-buy-text = El crédito comprado paga el uso a partir de la compra. Se factura ahora y se cobra al medio de pago guardado, si lo hay.
portal-top-up = Recarga automática
portal-top-up-text = Compra crédito cuando el suyo se está agotando. Deje todos los campos en blanco para desactivarla.
portal-cap = Tope de gasto
portal-cap-text = Lo máximo que debería costar el consumo de un período. Déjelo en blanco para no tener tope.
portal-methods-text = Las facturas se cobran al medio de pago predeterminado. Al guardar uno, también se paga lo pendiente.
portal-no-methods = No hay ningún medio de pago guardado. Al guardar uno, se pagan con él lo pendiente y sus próximas facturas.
portal-methods-at-gateway = Nuestro proveedor de pagos guarda el medio de pago de su suscripción.
portal-methods-fixed = Para pagar su suscripción de otra forma, contáctenos.
portal-methods-by-paying = Puede guardar una tarjeta al pagar una factura.
portal-default = Predeterminado
portal-unusable = Rechazado por el banco
portal-details-text = Las facturas nuevas llevan estos datos. Las ya emitidas conservan los que tienen.
portal-vat-id-rejected = Su NIF-IVA no figura en el registro de la UE, así que se cobra el IVA. Por favor, corríjalo.
portal-members-text = Los propietarios pueden cambiar la suscripción, y los miembros solo pueden verla. Esta lista no cambia los puestos que usted paga.
portal-role-owner = Propietario
portal-role-member = Miembro
portal-invited = Invitado
portal-deactivated = Desactivado
portal-invite = Invitar a alguien
portal-field-email = Correo electrónico
portal-field-password = Contraseña
portal-field-new-password = Contraseña, de al menos 8 caracteres
portal-field-code = Código de su app de autenticación
portal-field-name = Su nombre
portal-field-company = Nombre de la empresa o de la cuenta
portal-field-quantity = Puestos
portal-field-coupon = Código del cupón
portal-field-legal-name = Razón social o nombre completo
portal-field-address-line1 = Dirección
portal-field-address-line2 = Complemento de la dirección
portal-field-address-postal-code = Código postal
portal-field-address-city = Ciudad
portal-field-address-region = Estado o región
portal-field-address-country = País
portal-field-vat-id = NIF-IVA, si lo tiene
portal-field-document = Número de identificación fiscal
portal-field-purchase-order = Orden de compra
portal-field-role = Rol
portal-field-reason = ¿Por qué se va?
portal-field-comment = Algo más que debamos saber
portal-field-credit = Crédito que desea comprar
portal-field-below = Cuando el crédito baje de
portal-field-amount = Importe que desea comprar
portal-field-monthly-cap = Como máximo, al mes
portal-field-cap = Tope
portal-do-continue = Continuar
portal-do-mail-link = Recibir un enlace por correo
portal-do-sign-in = Iniciar sesión
portal-do-reset = Restablecer mi contraseña
portal-do-sign-out = Cerrar sesión
portal-do-sign-up = Crear la cuenta
portal-do-switch = Abrir
portal-do-download = Descargar el estado de cuenta
portal-do-update-total = Actualizar el total
portal-do-subscribe = Suscribirse
portal-do-review = Revisar el cambio
portal-do-confirm = Confirmar el cambio
portal-do-withdraw = Retirar el cambio
portal-do-redeem = Aplicar el cupón
portal-do-keep = Conservar mi suscripción
portal-do-resume = Reanudar ahora
portal-do-cancel = Cancelar mi suscripción
portal-do-accept = Aceptar la oferta
portal-do-buy = Comprar crédito
portal-do-top-up = Guardar la recarga
portal-do-cap = Guardar el tope
portal-do-add-method = Agregar un medio de pago
portal-do-manage = Cambiar el medio de pago
portal-do-make-default = Usar como predeterminado
portal-do-remove = Quitar
portal-do-save = Guardar
portal-do-invite = Enviar la invitación
portal-do-make-owner = Hacer propietario
portal-do-make-member = Hacer miembro
portal-do-activate = Activar
portal-do-deactivate = Desactivar
portal-done-link-expired = Ese enlace venció o ya fue usado. Abra de nuevo las páginas de facturación desde la app, o pida un enlace nuevo.
portal-done-link-mailed = Si esa dirección tiene una cuenta, hay un correo en camino.
portal-done-signed-out = Se cerró su sesión.
portal-done-saved = Guardado.
portal-done-pending = Su solicitud está en proceso. Puede tardar unos minutos.
portal-done-subscribed = Ya tiene su suscripción. Muchas gracias.
portal-done-changed = Se cambió su suscripción.
portal-done-scheduled = El cambio está programado.
portal-done-coupon = El cupón se aplica a partir de su próximo período.
portal-done-resumed = Su suscripción continúa.
portal-done-canceled = Su suscripción fue cancelada.
portal-done-stayed = Gracias por quedarse.
portal-done-invited = La invitación está en camino.
portal-problem-field = Por favor, revise el campo “{ $field }”.
portal-problem-other = No es posible hacer esto por el momento. Por favor, contáctenos.
portal-problem-unavailable = Algo no funciona de nuestro lado. Inténtelo de nuevo en un momento.
portal-problem-not-found = Aquí no hay nada.
portal-problem-form-expired = Esta página estaba desactualizada, así que no se cambió nada. Por favor, ábrala de nuevo.
portal-problem-role-required = No puede hacer esto aquí. Pídaselo a un propietario de la cuenta, o contáctenos.
portal-problem-staff-only = Solo nosotros podemos hacer este cambio. Por favor, contáctenos.
portal-problem-membership-required = Esta dirección no pertenece a ninguna cuenta.
portal-problem-password-wrong = El correo electrónico o la contraseña son incorrectos.
portal-problem-code-wrong = El código es incorrecto o venció.
portal-problem-too-many-requests = Hubo demasiados intentos. Inténtelo de nuevo más tarde.
portal-problem-value-taken = Esta dirección ya tiene una cuenta. Por favor, inicie sesión.
portal-problem-payment-declined = El pago fue rechazado, así que no se cambió nada. Por favor, use otro medio de pago.
portal-problem-proration-date = Los importes cambiaron y no se cobró nada. Por favor, revíselos de nuevo.
portal-problem-quote = Los importes cambiaron y no se cobró nada. Por favor, revíselos de nuevo.
portal-problem-quantity = Esa cantidad no es posible. Use un número entero. No puede haber menos puestos que miembros activos, ni menos que su mínimo acordado.
portal-problem-vat-id = Ese NIF-IVA no es válido. Debe empezar con las dos letras de su país, como en DE136695976.
portal-problem-country-required = Necesitamos su país para calcular los impuestos. Forma parte de los datos de facturación.
portal-problem-coupon-unknown = No encontramos ningún cupón con este código.
portal-problem-coupon-expired = Este cupón venció.
portal-problem-coupon-used-up = Este cupón está agotado.
portal-problem-coupon-already-redeemed = Ya usó este cupón.
portal-problem-coupon-not-applicable = Este cupón no se aplica a esta suscripción.
portal-problem-already-subscribed = Ya tiene una suscripción. Puede cambiarla en la página de su plan.
portal-problem-subscription-ended = No hay ninguna suscripción vigente.
portal-problem-subscription-already-canceled = La suscripción ya está cancelada.
portal-problem-plan-unchanged = Ya tiene este plan.
portal-problem-already-member = Esta persona ya es miembro.
portal-problem-last-owner = La cuenta necesita al menos un propietario.
portal-problem-subscription-pending = Hay un pedido pendiente de pago. Primero hay que pagarlo o cancelarlo, en la página del plan.
