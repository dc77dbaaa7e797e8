use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Locale;

use super::Language;

pub const LANGUAGE: Language = Language {
    locale: Locale::PtBr,
    notice,
    invoice: "Fatura",
    amount_due: "Valor em aberto",
    amount_paid: "Valor pago",
    due_date: "Vencimento",
    also_owed: "Ao todo, restam {total} a pagar. Isso inclui:",
    view_invoice: "Ver a fatura",
    proceed: "Continuar",
};

fn notice(kind: NoticeKind) -> [&'static str; 2] {
    match kind {
        NoticeKind::Invitation => [
            "Seu convite para {account}",
            "Você recebeu um convite para {account}. Abra o link em até 7 dias para aceitar \
             e escolher sua senha.",
        ],
        NoticeKind::Invoice => [
            "Fatura {number} de {account}",
            "A fatura {number} de {account} foi emitida.",
        ],
        NoticeKind::Receipt => [
            "Recibo da fatura {number}",
            "Recebemos um pagamento da fatura {number} de {account}. Agradecemos!",
        ],
        NoticeKind::PaymentFailed => [
            "Falha no pagamento da fatura {number}",
            "Não conseguimos cobrar a fatura {number} de {account}. Por favor, confira sua \
             forma de pagamento.",
        ],
        NoticeKind::Reminder => [
            "Lembrete: a fatura {number} está vencida",
            "A fatura {number} de {account} está vencida. Se você acabou de pagar, \
             desconsidere esta mensagem.",
        ],
        NoticeKind::Warning => [
            "Aviso: a fatura {number} continua em aberto",
            "A fatura {number} de {account} continua em aberto. Pague o quanto antes para \
             manter sua conta em dia.",
        ],
        NoticeKind::Restricted => [
            "O acesso de {account} está restrito",
            "Alguns recursos de {account} estão indisponíveis por causa de uma fatura \
             vencida. Eles voltam assim que todas as faturas vencidas forem pagas.",
        ],
        NoticeKind::Suspended => [
            "O acesso de {account} está suspenso",
            "O acesso de {account} está suspenso. Pague as faturas vencidas, se houver, ou \
             responda a esta mensagem para obter ajuda.",
        ],
        NoticeKind::Restored => [
            "O acesso de {account} foi restabelecido",
            "{account} voltou a ter acesso completo. Agradecemos!",
        ],
        NoticeKind::Canceled => [
            "A assinatura de {account} foi cancelada",
            "A assinatura de {account} foi cancelada porque a fatura {number} não foi paga.",
        ],
        NoticeKind::CancelByHand => [
            "Cancele a assinatura de {account} no gateway",
            "A fatura {number} chegou à etapa de cobrança que cancela. O Dunlin não pode \
             chamar o gateway e, por isso, suspendeu {account}. Por favor, cancele a \
             assinatura por lá.",
        ],
        NoticeKind::PasswordReset => [
            "Redefina sua senha",
            "Alguém pediu para redefinir a senha de {account}. Abra o link em até uma hora para \
             escolher uma nova. Se não foi você, ignore esta mensagem.",
        ],
        NoticeKind::EmailCode => [
            "Confirme seu e-mail",
            "Informe este código em até 15 minutos para confirmar seu endereço: {code}",
        ],
        NoticeKind::PlanChanging => [
            "O plano de {account} vai mudar",
            "{account} passa para uma nova versão do plano na renovação de {day}. A partir daí, \
             cada período custa {price}, antes de descontos.",
        ],
        NoticeKind::PlanRetired => [
            "O plano de {account} será descontinuado",
            "O plano de {account} não é mais oferecido, e a assinatura termina em {day}. \
             Escolha outro plano antes disso para manter o acesso.",
        ],
        NoticeKind::Expiring => [
            "A assinatura de {account} termina em breve",
            "A assinatura de {account} não é renovada automaticamente e termina em {day}.",
        ],
        NoticeKind::EndpointDisabled => [
            "Um endpoint de webhooks foi desativado",
            "O endpoint de webhooks em {account} não aceita entregas, e o Dunlin o desativou. \
             Quando voltar a funcionar, reative-o e reenvie as entregas que falharam.",
        ],
        NoticeKind::TrialEnding => [
            "O período de teste de {account} termina em breve",
            "O período de teste de {account} termina em {day}, e a assinatura passa a ser \
             cobrada.",
        ],
        NoticeKind::OperationFailed => [
            "Uma alteração em {account} falhou no gateway",
            "O gateway recusou uma alteração em {account} que ninguém aguardava. A linha do \
             tempo do cliente mostra o motivo.",
        ],
        NoticeKind::ResourcesPaused => [
            "Itens de {account} foram pausados",
            "O plano de {account} agora permite menos itens, ou itens menores. Itens pausados: \
             {count}. Nada foi apagado. Abra espaço ou mude de plano, e reative-os.",
        ],
        NoticeKind::Chargeback => [
            "Chargeback: {account}",
            "Um pagamento de {price} de {account} foi contestado, e o acesso está bloqueado. A \
             lista de disputas traz o prazo.",
        ],
        NoticeKind::DebitFailed => [
            "O primeiro pagamento de {account} falhou",
            "O pagamento da fatura {number} falhou, e ela foi cancelada. A assinatura de {account} \
             continua, por isso você receberá uma nova fatura do mesmo período. Por favor, verifique \
             sua forma de pagamento.",
        ],
        NoticeKind::BilledAgain | NoticeKind::FinalizationFailed | NoticeKind::RenewalMissing => {
            (super::en::LANGUAGE.notice)(kind)
        }
        NoticeKind::EventsLost => [
            "Eventos de {account} foram perdidos",
            "O Dunlin buscou os eventos de {account} pela última vez em {day}, antes do prazo \
             em que são guardados. Ele iniciou uma conciliação que corrige os registros. \
             Confira o resultado.",
        ],
    }
}
