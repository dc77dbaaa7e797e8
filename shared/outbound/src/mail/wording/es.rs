use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Locale;

use super::Language;

pub const LANGUAGE: Language = Language {
    locale: Locale::Es,
    notice,
    invoice: "Factura",
    amount_due: "Importe pendiente",
    amount_paid: "Importe pagado",
    due_date: "Vencimiento",
    also_owed: "En total quedan {total} por pagar. Eso incluye:",
    view_invoice: "Ver la factura",
    proceed: "Continuar",
};

fn notice(kind: NoticeKind) -> [&'static str; 2] {
    match kind {
        NoticeKind::Invitation => [
            "Su invitación a {account}",
            "Le invitamos a unirse a {account}. Abra el enlace en un plazo de 7 días para \
             aceptar y elegir su contraseña.",
        ],
        NoticeKind::Invoice => [
            "Factura {number} de {account}",
            "Se emitió la factura {number} de {account}.",
        ],
        NoticeKind::Receipt => [
            "Recibo de la factura {number}",
            "Recibimos un pago de la factura {number} de {account}. Muchas gracias.",
        ],
        NoticeKind::PaymentFailed => [
            "Falló el pago de la factura {number}",
            "No pudimos cobrar la factura {number} de {account}. Por favor, revise su medio \
             de pago.",
        ],
        NoticeKind::Reminder => [
            "Recordatorio: la factura {number} está vencida",
            "La factura {number} de {account} está vencida. Si acaba de pagarla, ignore \
             este mensaje.",
        ],
        NoticeKind::Warning => [
            "Aviso: la factura {number} sigue pendiente",
            "La factura {number} de {account} sigue sin pagar. Por favor, páguela cuanto \
             antes para mantener su cuenta al día.",
        ],
        NoticeKind::Restricted => [
            "El acceso de {account} está restringido",
            "Algunas funciones de {account} no están disponibles por una factura vencida. \
             Volverán en cuanto se paguen todas las facturas vencidas.",
        ],
        NoticeKind::Suspended => [
            "El acceso de {account} está suspendido",
            "El acceso de {account} está suspendido. Pague las facturas vencidas, si las \
             hay, o responda a este mensaje para recibir ayuda.",
        ],
        NoticeKind::Restored => [
            "El acceso de {account} fue restablecido",
            "{account} vuelve a tener acceso completo. Muchas gracias.",
        ],
        NoticeKind::Canceled => [
            "La suscripción de {account} fue cancelada",
            "La suscripción de {account} fue cancelada porque no se pagó la factura \
             {number}.",
        ],
        NoticeKind::CancelByHand => [
            "Cancele la suscripción de {account} en su pasarela",
            "La factura {number} llegó al paso de cobro que cancela. Dunlin no puede llamar \
             a la pasarela, así que suspendió a {account}. Por favor, cancele allí la \
             suscripción.",
        ],
        NoticeKind::PasswordReset => [
            "Restablezca su contraseña",
            "Alguien pidió restablecer la contraseña de {account}. Abra el enlace en la próxima \
             hora para elegir una nueva. Si no fue usted, ignore este mensaje.",
        ],
        NoticeKind::EmailCode => [
            "Confirme su correo electrónico",
            "Ingrese este código en los próximos 15 minutos para confirmar su dirección: {code}",
        ],
        NoticeKind::PlanChanging => [
            "El plan de {account} va a cambiar",
            "{account} pasará a una nueva versión de su plan al renovar el {day}. Desde \
             entonces, cada período cuesta {price}, antes de descuentos.",
        ],
        NoticeKind::PlanRetired => [
            "El plan de {account} se retira",
            "El plan de {account} ya no se ofrece y la suscripción termina el {day}. Elija otro \
             plan antes de esa fecha para conservar el acceso.",
        ],
        NoticeKind::Expiring => [
            "La suscripción de {account} termina pronto",
            "La suscripción de {account} no se renueva automáticamente y termina el {day}.",
        ],
        NoticeKind::EndpointDisabled => [
            "Se desactivó un endpoint de webhooks",
            "El endpoint de webhooks en {account} no acepta entregas y Dunlin lo desactivó. \
             Cuando funcione, actívelo de nuevo y reenvíe las entregas fallidas.",
        ],
        NoticeKind::TrialEnding => [
            "La prueba de {account} termina pronto",
            "La prueba de {account} termina el {day}, y desde entonces se cobra la suscripción.",
        ],
        NoticeKind::OperationFailed => [
            "Un cambio en {account} falló en la pasarela",
            "La pasarela rechazó un cambio en {account} que nadie estaba esperando. El \
             historial del cliente muestra el motivo.",
        ],
        NoticeKind::ResourcesPaused => [
            "Se pausaron elementos de {account}",
            "El plan de {account} ahora permite menos elementos, o más pequeños, así que se \
             pausaron {count}. No se borró nada. Haga espacio o cambie de plan, y reactívelos.",
        ],
        NoticeKind::Chargeback => [
            "Contracargo: {account}",
            "Un pago de {price} de {account} está en disputa, y su acceso está bloqueado. La \
             lista de disputas tiene el plazo.",
        ],
        NoticeKind::DebitFailed => [
            "El primer pago de {account} falló",
            "El pago de la factura {number} falló, y esa factura quedó anulada. La suscripción de \
             {account} continúa, así que recibirá una nueva factura por el mismo período. Por favor, \
             revise su medio de pago.",
        ],
        NoticeKind::BilledAgain | NoticeKind::FinalizationFailed | NoticeKind::RenewalMissing => {
            (super::en::LANGUAGE.notice)(kind)
        }
        NoticeKind::EventsLost => [
            "Se perdieron eventos de {account}",
            "Dunlin consultó los eventos de {account} por última vez el {day}, más atrás de lo \
             que se conservan. Inició una conciliación que repara los registros. Revise el \
             resultado.",
        ],
    }
}
