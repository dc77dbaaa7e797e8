## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = numeric
# Where tenants get it by default.
countries = AO BR CV GW MZ PT ST
language = Português

## The lines of an invoice

line-remaining-time = Tempo restante de { $plan }
line-added-seats = Tempo restante de mais { $seats } de { $plan }
line-unused-time = Tempo não utilizado de { $plan }
line-seats = Licenças de { $plan }
line-minimum = Mínimo de { $plan }
line-taken-back-refunded = Crédito retirado pelo reembolso ou crédito da fatura { $invoice }
line-taken-back-voided = Crédito retirado pelo cancelamento da fatura { $invoice }
line-credit-of-void = Crédito da fatura cancelada { $invoice }
line-carried-forward = Fica como crédito para as próximas faturas
line-earlier-credit = Crédito de uma fatura anterior
line-credit-correction = Tempo não utilizado, pelo valor pago da fatura { $invoice }
line-billed-again = O período da fatura { $invoice }, cujo pagamento falhou
line-payment-reversed = Crédito de um pagamento estornado
credit-of-note = Crédito de uma nota de crédito da fatura { $invoice }
credit-of-overpayment = Crédito de um pagamento
credit-of-failed-refund = Crédito de um reembolso que falhou
line-opening = Valor em aberto, transferido
credit-opening = Crédito transferido

## Why a line has its amount

why-included = { $quantity } sem custo
why-packages = { $product } a cada { $size }
why-change = De { $old } para { $new }: { $rate } por período
why-billed = Cobrado a { $rate } por período
why-minimum = O mínimo de { $minimum }, menos { $items } dos itens
why-at-least = Um período custa pelo menos { $minimum }
why-share = por { $days } de { $whole } dias
why-share-and-cycles = por { $days } de { $whole } dias, e { $cycles } × o período inteiro
why-rounded = { $exact } é arredondado para { $amount }
why-discount = O desconto ({ $size }) abate { $amount }
why-coupon = O cupom { $code } ({ $size }) abate { $amount }

## An invoice's page and PDF

invoice-title = Fatura
invoice-billed-to = Cobrado de
invoice-purchase-order = Pedido de compra: { $number }
invoice-issued = Emissão
invoice-due = Vencimento
invoice-paid-on = Pago em
invoice-description = Descrição
invoice-quantity = Qtd.
invoice-unit-price = Preço unitário
invoice-amount = Valor
invoice-subtotal = Subtotal
invoice-discount = Desconto
invoice-tax = Impostos
invoice-total = Total
invoice-paid = Pago
invoice-refunded = Reembolsado
invoice-amount-due = A pagar
invoice-included-tax = Impostos incluídos
invoice-credited = Nota de crédito
invoice-balance = Saldo da conta
invoice-credit-applied = Crédito utilizado
invoice-credited-later = Devolvido como crédito
invoice-refunded-on = { $amount } reembolsado em { $day }
invoice-nothing-to-pay = Nada a pagar
invoice-voided-on = Cancelada em
invoice-issued-by = Emitida por
invoice-pay-online = Pagar online
invoice-pix = Escaneie o código ou use o Pix Copia e Cola no app do seu banco.
invoice-valid-until = Válido até
invoice-open-boleto = Abrir o boleto
invoice-copy = Copiar
invoice-how-to-pay = Como pagar
invoice-opening-title = Saldo da fatura
invoice-tax-id = Identificação fiscal: { $id }
invoice-register-number = Registro: { $id }
invoice-reference = Identificador do pagamento
invoice-pix-key = Chave Pix
invoice-scan = Leia o código com o aplicativo do seu banco.
invoice-contact-us = Fale conosco para saber como pagar.
invoice-card-on-file = A cobrança é feita no seu cartão salvo. Para pagar de outro modo, troque a forma de pagamento na sua conta.
invoice-download = Baixar o PDF
invoice-go-back = Voltar à sua conta
invoice-not-found = Este link não é válido.
status-draft = A vencer
status-open = Em aberto
status-paid = Paga
status-overdue = Vencida
status-refunded = Reembolsada
status-void = Cancelada
status-written-off = Baixada
status-credited = Creditada

## A credit note, and a statement

credit-note-title = Nota de crédito
credit-note-of-invoice = Corrige a fatura { $invoice }
credit-note-reason = Motivo: { $reason }
credit-note-unused-time = Tempo não utilizado além do valor da fatura seguinte
credit-note-refunded-at-gateway = Um reembolso do pagamento
credit-note-applied = Abatido da fatura
credit-note-credited = Mantido como crédito
credit-note-refunded = Reembolsado
statement-title = Extrato
statement-from = De
statement-to = Até
statement-opening = Saldo inicial
statement-balance = Saldo
statement-owed = Saldo devedor
statement-in-credit = Saldo a seu favor
statement-invoice = Fatura
statement-opening-balance = Saldo transferido
statement-credit-granted = Crédito
statement-payment = Pagamento
statement-credit-note = Nota de crédito
statement-credit-moved = Crédito transferido
statement-refund = Reembolso
statement-void = Cancelamento
statement-reversal = Pagamento estornado
statement-overpayment = Pagamento a maior
statement-write-off = Baixa
statement-recovery = Baixa revertida

## Mail

mail-invoice = Fatura
mail-amount-due = Valor em aberto
mail-amount-paid = Valor pago
mail-due-date = Vencimento
mail-also-owed = Ao todo, restam { $total } a pagar. Isso inclui:
mail-view-invoice = Ver a fatura
mail-credit-note = Nota de crédito
mail-view-credit-note = Ver a nota de crédito
mail-proceed = Continuar
mail-method = Forma de pagamento
mail-next-attempt = Tentaremos de novo em
mail-pay = Pagar agora
mail-save-method = Salvar um novo cartão

invitation-subject = Seu convite para { $account }
invitation-body = Você recebeu um convite para { $account }. Abra o link em até 7 dias para aceitar e escolher sua senha.

invoice-subject = Fatura { $number } de { $account }
invoice-body = A fatura { $number } de { $account } foi emitida.

receipt-subject = Recibo da fatura { $number }
receipt-body = Recebemos um pagamento da fatura { $number } de { $account }. Agradecemos!

payment-failed-subject = Falha no pagamento da fatura { $number }
payment-failed-body = Não conseguimos cobrar a fatura { $number } de { $account }. Por favor, confira sua forma de pagamento.

reminder-subject = Lembrete: a fatura { $number } está vencida
reminder-body = A fatura { $number } de { $account } está vencida. Se você acabou de pagar, desconsidere esta mensagem.

warning-subject = Aviso: a fatura { $number } continua em aberto
warning-body = A fatura { $number } de { $account } continua em aberto. Pague o quanto antes para manter sua conta em dia.

restricted-subject = O acesso de { $account } está restrito
restricted-body = Alguns recursos de { $account } estão indisponíveis por causa de uma fatura vencida. Eles voltam assim que todas as faturas vencidas forem pagas.

suspended-subject = O acesso de { $account } está suspenso
suspended-body = O acesso de { $account } está suspenso. Pague as faturas vencidas, se houver, ou responda a esta mensagem para obter ajuda.

restored-subject = O acesso de { $account } foi restabelecido
restored-body = { $account } voltou a ter acesso completo. Agradecemos!

canceled-subject = A assinatura de { $account } foi cancelada
canceled-body = A assinatura de { $account } foi cancelada porque a fatura { $number } não foi paga.

cancel-by-hand-subject = Cancele a assinatura de { $account } no gateway
cancel-by-hand-body = A fatura { $number } chegou à etapa de cobrança que cancela. O Dunlin não pode chamar o gateway e, por isso, suspendeu { $account }. Por favor, cancele a assinatura por lá.

password-reset-subject = Redefina sua senha
password-reset-body = Alguém pediu para redefinir a senha de { $account }. Abra o link em até uma hora para escolher uma nova. Se não foi você, ignore esta mensagem.

email-code-subject = Confirme seu e-mail
email-code-body = Informe este código em até 15 minutos para confirmar seu endereço: { $code }

plan-changing-subject = O plano de { $account } vai mudar
plan-changing-body = { $account } passa para uma nova versão do plano na renovação de { $day }. A partir daí, cada período custa { $price }, antes de descontos.

plan-retired-subject = O plano de { $account } será descontinuado
plan-retired-body = O plano de { $account } não é mais oferecido, e a assinatura termina em { $day }. Escolha outro plano antes disso para manter o acesso.

expiring-subject = A assinatura de { $account } termina em breve
expiring-body = A assinatura de { $account } não é renovada automaticamente e termina em { $day }.

endpoint-disabled-subject = Um endpoint de webhooks foi desativado
endpoint-disabled-body = O endpoint de webhooks em { $account } não aceita entregas, e o Dunlin o desativou. Quando voltar a funcionar, reative-o e reenvie as entregas que falharam.

trial-ending-subject = O período de teste de { $account } termina em breve
trial-ending-body = O período de teste de { $account } termina em { $day }, e a assinatura passa a ser cobrada.

renewal-coming-subject = A assinatura de { $account } será renovada em { $day }
renewal-coming-body = A assinatura de { $account } será renovada em { $day } por { $price }, antes de descontos, uso e impostos adicionais. Para alterá-la ou cancelá-la, faça isso antes dessa data.

refund-subject = Reembolso de { $price } para { $account }
refund-body = Estamos reembolsando { $price } a { $account }. O valor pode levar alguns dias para chegar.

void-subject = A fatura { $number } foi cancelada
void-body = A fatura { $number } de { $account } foi cancelada. Por favor, não a pague.

plan-changed-subject = { $account } agora está no plano { $reason }
plan-changed-body = O plano de { $account } mudou para { $reason }. Qualquer diferença de preço aparece em uma fatura.

cancellation-subject = A assinatura de { $account } foi cancelada
cancellation-body = Confirmamos o cancelamento da assinatura de { $account }, com efeito a partir de { $day }. Ela não será renovada.

test-subject = Um teste do e-mail de { $account }
test-body = O envio funciona. Seus clientes recebem e-mails do mesmo remetente.

operation-failed-subject = Uma alteração em { $account } falhou no gateway
operation-failed-body = O gateway recusou uma alteração em { $account } que ninguém aguardava. A linha do tempo do cliente mostra o motivo.

resources-paused-subject = Itens de { $account } foram pausados
resources-paused-body = O plano de { $account } agora permite menos itens, ou itens menores. Itens pausados: { $count }. Nada foi apagado. Abra espaço ou mude de plano, e reative-os.

chargeback-subject = Chargeback: { $account }
chargeback-body = Um pagamento de { $price } de { $account } foi contestado, e o acesso está bloqueado. A lista de disputas traz o prazo.

debit-failed-subject = O primeiro pagamento de { $account } falhou
debit-failed-body = O pagamento da fatura { $number } falhou, e ela foi cancelada. A assinatura de { $account } continua, por isso você receberá uma nova fatura do mesmo período. Por favor, verifique sua forma de pagamento.

billed-again-subject = O primeiro pagamento de { $account } falhou e será cobrado de novo
billed-again-body = O gateway cancelou a fatura { $number } de { $account } após a falha do pagamento, mas manteve a assinatura ativa. O Dunlin fatura o período de novo e cobra essa fatura como de costume.

finalization-failed-subject = Uma fatura de { $account } não pode ser emitida
finalization-failed-body = O gateway não consegue finalizar a fatura { $number } de { $account }, e por isso nada é cobrado enquanto a assinatura continua. Corrija a causa lá e finalize a fatura. O gateway informa: { $reason }

renewal-missing-subject = Sem notícia da renovação de { $account }
renewal-missing-body = A cobrança de { $price } de { $account } estava prevista para { $day }, e a confirmação da ePayco não chegou. Procure a transação no painel da ePayco e reenvie a confirmação.

events-lost-subject = Eventos de { $account } foram perdidos
events-lost-body = O Dunlin buscou os eventos de { $account } pela última vez em { $day }, antes do prazo em que são guardados. Ele iniciou uma conciliação que corrige os registros. Confira o resultado.

credit-note-subject = Nota de crédito { $number } de { $account }
credit-note-body = A nota de crédito { $number } de { $account } foi emitida.

overpayment-subject = { $account } tem { $price } de novo crédito
overpayment-body = Recebemos de { $account } { $price } a mais do que era devido. O valor fica como crédito e será abatido das próximas faturas.

payment-reversed-subject = A fatura { $number } está novamente em aberto
payment-reversed-body = Um pagamento da fatura { $number } de { $account } foi estornado, e a fatura está novamente em aberto. Se você já a pagou, responda a esta mensagem.

books-wrong-subject = A verificação contábil falhou
books-wrong-body = A verificação diária concluiu que as contas não fecham: { $reason } Execute `dunlin doctor` para ver tudo o que foi encontrado.

authentication-required-subject = Confirme o pagamento da fatura { $number }
authentication-required-body = Seu banco pede que você confirme o pagamento da fatura { $number } de { $account }. Nada foi cobrado. Abra o link para pagar.

payment-processing-subject = O pagamento da fatura { $number } está em processamento
payment-processing-body = O pagamento da fatura { $number } de { $account } foi iniciado e pode levar alguns dias. Você não precisa fazer nada.

upgrade-failed-subject = A assinatura de { $account } não foi alterada
upgrade-failed-body = Não conseguimos cobrar { $price } pela alteração, por isso a assinatura de { $account } continua como está.

card-expiring-subject = O cartão de { $account } vence em breve
card-expiring-body = O cartão que paga { $account } vale até { $day }. Salve um novo para que os próximos pagamentos sejam feitos.

attempt-unresolved-subject = Confira se { $account } foi cobrado em { $price }
attempt-unresolved-body = O gateway não sabe dizer se cobrou { $price } de { $account }, por isso o Dunlin não tenta de novo. Procure no painel dele a tentativa { $reason }. Se houve cobrança, peça o reenvio da confirmação. Se não, informe isso na página do cliente no console.

paid-twice-subject = { $account } pagou { $price } a mais
paid-twice-body = Chegou um pagamento de { $account } por algo que já estava pago, anulado ou alterado. { $price } fica como crédito para as próximas faturas. Você pode reembolsá-lo na página do cliente.

## Why a charge failed

decline-gateway-error = O serviço de pagamentos não conseguiu processar a cobrança.
decline-declined = O banco recusou a cobrança.
decline-insufficient-funds = O banco informa que o saldo ou limite não foi suficiente.
decline-expired-card = O cartão está vencido.
decline-authentication-required = O banco pede que o titular confirme o pagamento.
decline-unusable = O banco informa que esta forma de pagamento não pode mais ser usada, por isso não será tentada de novo.

## Paying, and saving a method

pay-upgrade = Troca para { $plan }
pay-item-change = Alteração na sua assinatura de { $plan }
pay-at-stripe = Pagar com cartão ou banco
pay-at-asaas = Pagar com cartão
pay-at-epayco = Pagar com ePayco
pay-by-code = Pagar com Pix ou boleto
pay-save-method = Guardar o cartão e cobrar nele o que está em aberto e as próximas faturas
pay-with-carried = Com faturas anteriores pequenas demais para cobrar, o pagamento é de { $amount }.
pay-waits-for-next = Este valor é pequeno demais para ser cobrado sozinho, e será cobrado com a próxima fatura.
pay-processing = Há um pagamento em processamento. Você não precisa pagar de novo.
pay-last-failure = A última cobrança falhou.
pay-declined = O pagamento foi recusado e nada foi cobrado.
pay-unavailable = Não deu certo e nada foi cobrado. Tente de novo mais tarde.
pay-preparing = A página de pagamento está sendo preparada. Esta página recarrega sozinha.
pay-closed = Nada foi pago nesta página. Volte e comece de novo.
method-title = Salvar uma forma de pagamento
method-consent = Nela serão cobrados o que { $account } deve e as próximas faturas.
method-holder = Nome no cartão
method-email = E-mail
method-number = Número do cartão
method-month = Mês de validade (MM)
method-year = Ano de validade (AAAA)
method-code = Código de segurança
method-save = Salvar o cartão
method-refused = Não foi possível salvar o cartão. Confira os dados ou use outro.
sandbox-notice = Este é um ambiente de testes. Estes botões não movimentam dinheiro.
sandbox-pay = Pagar
sandbox-decline = Recusar
sandbox-needs-authentication = Exige autenticação
sandbox-challenge = Agora o titular informaria um cartão ou confirmaria o pagamento com o banco.
sandbox-method = Salve um cartão de teste que sempre faça uma destas coisas.

## The pages that a mailed link opens

link-invitation = Aceite seu convite
link-reset = Redefina sua senha
link-signs-out = Todas as suas sessões serão encerradas.
link-password = Escolha uma senha de pelo menos 8 caracteres.
link-has-account = Você já tem uma conta, e ela mantém a senha atual.
link-submit = Continuar
link-sign-in = Entrar
link-done = Pronto. Você já pode entrar.
link-joined = Você agora é membro. Entre com a senha que você já tem.
link-accepted = Você já aceitou este convite e pode entrar.
link-withdrawn = Seu acesso foi desativado, e este link não funciona mais. Fale com quem convidou você.
link-canceled = A conta para a qual você foi convidado foi encerrada.
link-expired = Este link expirou ou já foi usado. Por favor, peça um novo.

## The pages that a gateway leads back to

landing-checked-out-title = Obrigado
landing-checked-out-text = Seu pedido segue assim que o pagamento for confirmado.
landing-canceled-title = Pagamento cancelado
landing-canceled-text = Nada foi cobrado. Você pode fechar esta página.
landing-method-done-title = Obrigado
landing-method-done-text = A forma de pagamento que você salvou será usada a partir de agora. Você pode fechar esta página.
landing-onboarded-title = Dados salvos
landing-onboarded-text = Volte à plataforma para ver a situação da sua conta.
landing-link-expired-title = Este link expirou
landing-link-expired-text = Volte à plataforma e peça um novo.

## Usage

line-late-usage = { $name }, informado com atraso
credit-promotional = Crédito promocional
credit-prepaid = Crédito pré-pago
credit-monthly = Crédito mensal
credit-note-usage = O uso foi menor do que o cobrado
why-billed-before = { $sum }, menos { $billed } já cobrados
why-events = { $events } eventos, cada um cobrado pelo seu valor, somam { $rate }
statement-credit-expired = Crédito expirado
allowance-used-subject = { $account } usou { $count }% do que o plano inclui
allowance-used-body = { $account } usou { $count }% da franquia de { $reason }. O uso além dela é cobrado pelos preços do plano. A franquia recomeça em { $day }.
limit-used-subject = { $account } usou { $count }% do limite
limit-used-body = { $account } usou { $count }% do limite de { $reason }. Ao atingir o limite, novos usos são recusados até { $day }.
cap-used-subject = { $account } gastou { $count }% do teto
cap-used-body = O uso de { $account } chegou a { $count }% do teto de gastos de { $price }. Ao atingir o teto, novos usos são recusados até { $day }, a menos que você o aumente.
credit-low-subject = O crédito de { $account } está acabando
credit-low-body = { $account } ainda tem { $price } de crédito para o seu uso.
credit-expiring-subject = Um crédito de { $account } expira em breve
credit-expiring-body = { $account } tem { $price } de crédito que expira em { $day }. O uso até lá é descontado dele.

## Tax

tax-vat = IVA
tax-on-base = { $name } { $percent }% sobre { $base }
tax-included-on-base = Inclui { $name } { $percent }% sobre { $base }
tax-none-on-base = Sem imposto sobre { $base }
tax-removed = Imposto retirado dos preços
tax-in-currency = O imposto é de { $tax }, ao câmbio de 1 { $from } = { $rate } { $to }.
# The law asks for each language's own term, from Article 226 (11a) of the directive.
tax-note-reverse-charge = Autoliquidação: o IVA é devido pelo tomador do serviço (artigos 44 e 196 da Diretiva 2006/112/CE).
tax-note-oss = O IVA é o do Estado-membro do cliente, e é declarado pelo Balcão Único (OSS).
tax-note-outside-eu = Operação não sujeita ao IVA da UE: o local da prestação fica fora do território do IVA da UE.
tax-note-exempt = Operação isenta de imposto.
tax-note-exempt-because = Operação isenta de imposto: { $reason }
tax-note-untaxed = Não há cobrança de imposto.
tax-note-prepayment = O crédito pré-pago não é tributado. O imposto é cobrado quando ele é usado.
invoice-vat-id = Número de IVA: { $id }
invoice-download-xml = Baixar a fatura eletrônica (XML)
credit-note-nothing-to-pay = Esta nota de crédito não exige pagamento.
vat-id-rejected-subject = O número de IVA de { $account } não foi aceito
vat-id-rejected-body = { $reason } não consta como válido no cadastro de números de IVA da UE (VIES). A partir da próxima fatura, o IVA será cobrado de { $account } como de um cliente sem esse número. Por favor, corrija o número ou peça à sua autoridade fiscal que o registre para operações dentro da UE.
vat-id-invalid-subject = O VIES rejeita o número de IVA de { $account }
vat-id-invalid-body = { $reason } não consta como válido no VIES, por isso a autoliquidação não se aplica a { $account } a partir da próxima fatura. O responsável pelo pagamento já foi avisado. Por favor, confira as faturas emitidas com esse número.
country-missing-subject = O imposto de { $account } foi calculado sem um país
country-missing-body = { $account } não tem país informado, por isso a fatura foi tributada como venda nacional. Por favor, inclua o país nos dados de cobrança. A visão geral do console lista os outros casos, se houver, para os quais não serão enviados novos e-mails.

## The portal

portal-link-subject = Seu link para a área de cobrança de { $account }
portal-link-body = Alguém pediu um link para a área de cobrança de { $account }. Ele funciona uma única vez, em até uma hora. Se não foi você, pode ignorar esta mensagem.
portal-open = Ir para a área de cobrança
portal-skip = Pular para o conteúdo
portal-menu = Cobrança
portal-to-app = Voltar ao app
portal-contact = Dúvidas? Escreva para
portal-read-only = Você pode ver esta conta, mas não alterá-la.
portal-sorry = Não deu certo
portal-one-moment = Um momento
portal-go-back = Voltar
portal-home = Visão geral
portal-invoices = Faturas
portal-plan = Plano
portal-usage = Uso
portal-payment-methods = Formas de pagamento
portal-details = Dados de cobrança
portal-members = Membros
portal-cancel = Cancelar a assinatura
portal-pricing = Preços
portal-sign-in = Entrar na área de cobrança
portal-sign-in-by-app = Abra a área de cobrança pelo app, que gera um novo link a cada vez.
portal-by-link = Com um link
portal-by-link-text = Um proprietário da conta o recebe por e-mail.
portal-by-password = Com sua senha
portal-forgot-password = Esqueceu sua senha?
portal-link-opens = Este link abre a área de cobrança desta conta.
portal-sign-up = Crie sua conta
portal-has-account = Já tenho uma conta
portal-other-accounts = Suas outras contas
portal-subscription = Assinatura
portal-no-subscription = Não há assinatura.
portal-see-plans = Ver os planos
portal-closed = Esta conta foi encerrada
portal-suspended = Seu acesso está suspenso
portal-restricted = Seu acesso está restrito
portal-hold-dunning = Há uma fatura vencida. O acesso volta assim que o valor vencido for pago.
portal-hold-payment-failures = Vários pagamentos falharam. O acesso volta assim que o valor em aberto for pago.
portal-hold-chargeback = Seu banco estornou um pagamento. Por favor, fale conosco.
portal-hold-manual = Por favor, fale conosco.
portal-owed = Valor em aberto
portal-nothing-owed = Não há nada a pagar.
portal-pay = Pagar { $amount }
portal-has-credit = Você tem { $amount } de crédito.
portal-plus-usage = O uso é cobrado à parte.
portal-next = O que vem a seguir
portal-awaits-payment = A assinatura começa assim que o pagamento for configurado.
portal-finish = Concluir o pagamento
portal-starts = A assinatura começa em { $day }.
portal-trial-ends = Seu período de teste termina em { $day }.
portal-ends = A assinatura termina em { $day }.
portal-pauses = A assinatura será pausada em { $day }.
portal-paused = A assinatura está pausada. Retomá-la inicia um novo período, que é cobrado na hora.
portal-pause-ends = Ela será retomada automaticamente em { $day }.
portal-renews = A assinatura será renovada em { $day }.
portal-next-invoice = A próxima fatura será de { $amount }, em { $day }.
portal-next-invoice-so-far = A próxima fatura será emitida em { $day }. Com o uso até agora, o valor é de { $amount }.
portal-from = A partir de { $day }
portal-no-invoices = Ainda não há faturas.
portal-credit-notes = Notas de crédito
portal-newer = Mais recentes
portal-older = Mais antigas
portal-statement-text = Tudo o que foi cobrado e pago, em PDF. Deixe as datas em branco para incluir tudo.
portal-weekly = Semanal
portal-monthly = Mensal
portal-quarterly = Trimestral
portal-semiannual = Semestral
portal-yearly = Anual
portal-per-weekly = { $amount } por semana
portal-per-monthly = { $amount } por mês
portal-per-quarterly = { $amount } por trimestre
portal-per-semiannual = { $amount } por semestre
portal-per-yearly = { $amount } por ano
portal-per-seat = O preço é por licença
portal-each = { $amount } por unidade
portal-up-to = { $price } até { $quantity }
portal-beyond = { $price } acima disso
portal-by-volume = { $tiers } (o preço da faixa atingida vale para todas as unidades)
portal-package = { $amount } a cada { $quantity }
portal-at-least = no mínimo { $amount }
portal-at-most = no máximo { $amount }
portal-included = { $quantity } sem custo, depois { $price }
portal-once = { $name }: { $amount }, uma única vez
portal-optional = { $name } (opcional): { $price }
portal-minimum = Um período custa pelo menos { $amount }
portal-monthly-credit = { $amount } de crédito para uso a cada mês
portal-unlimited = sem limite
portal-trial = Dias de teste grátis: { $days }
portal-plus-tax = Os impostos, se houver, são cobrados à parte, a menos que o preço indique que estão incluídos.
portal-no-plans = Não há planos disponíveis.
portal-choose = Escolher { $plan }
portal-subscribe = Assinar { $plan }
portal-items = Licenças e adicionais
portal-change-to = Mudar para { $plan }, por { $price }
portal-change = Troca para { $to }
portal-due-now = A pagar agora
portal-afterwards = Depois
portal-from-then-on = O preço passa a ser { $price }, antes de descontos, uso e impostos cobrados à parte.
portal-takes-effect-now = A alteração entra em vigor imediatamente.
portal-takes-effect = A alteração entra em vigor em { $day }. Até lá, você mantém o que tem.
portal-replaces = Ela substitui uma alteração que você havia agendado.
portal-becomes-credit = O valor de { $amount } fica como crédito e será abatido das suas próximas faturas.
portal-joins-next-invoice = O valor de { $amount } será somado à sua próxima fatura.
portal-is-charged = A cobrança é feita na sua forma de pagamento salva. Se não houver uma, você paga na próxima página.
portal-cancel-then = Você mantém o acesso até { $day }, e a assinatura não é renovada. Até lá, você pode desfazer o cancelamento.
portal-cancel-now = A assinatura termina imediatamente.
portal-reason-too-expensive = É caro demais
portal-reason-missing-features = Falta algo de que precisamos
portal-reason-not-used = Não usamos o suficiente
portal-reason-switched = Vamos mudar para outro serviço
portal-reason-too-hard = É difícil demais de usar
portal-reason-other = Outro motivo
portal-before-you-go = Antes de ir
portal-offer-once = Fique e ganhe { $discount } de desconto no próximo período.
portal-offer-months = Fique e ganhe { $discount } de desconto a partir do próximo período. Duração em meses: { $months }.
portal-offer-lasting = Fique e ganhe { $discount } de desconto do próximo período em diante.
portal-offer-plan = Em vez de cancelar, mude para { $plan }, por { $price } a partir de { $day }.
portal-offer-pause = Em vez de cancelar, faça uma pausa. De { $from } até { $until }, você não paga nada e fica sem acesso, e depois a assinatura continua.
portal-no-usage = Não há uso para mostrar.
portal-cost-so-far = Custo até agora
portal-period = De { $from } até { $until }, antes de créditos e impostos cobrados à parte.
portal-used = Usado
portal-allowance = Incluído
portal-limit = Limite
portal-by-day = Por dia
portal-most = Máximo:
portal-credit = Crédito
portal-buy-text = O crédito comprado paga o uso a partir da compra. Ele é faturado agora e cobrado na forma de pagamento salva, se houver.
portal-top-up = Recarga automática
portal-top-up-text = Ela compra crédito quando o seu está acabando. Deixe todos os campos em branco para desativá-la.
portal-cap = Teto de gastos
portal-cap-text = O máximo que o uso de um período deve custar. Deixe em branco para não ter teto.
portal-methods-text = As faturas são cobradas na forma de pagamento padrão. Ao salvar uma, o que está em aberto também é pago.
portal-no-methods = Não há forma de pagamento salva. Ao salvar uma, nela serão cobrados o que está em aberto e as próximas faturas.
portal-methods-at-gateway = Nosso provedor de pagamentos guarda a forma de pagamento da sua assinatura.
portal-methods-fixed = Para pagar sua assinatura de outro modo, fale conosco.
portal-methods-by-paying = Você pode salvar um cartão ao pagar uma fatura.
portal-default = Padrão
portal-unusable = Recusada pelo banco
portal-details-text = As novas faturas levam estes dados. As já emitidas mantêm os que têm.
portal-vat-id-rejected = Seu número de IVA não consta no cadastro da UE, por isso o IVA é cobrado. Por favor, corrija o número.
portal-members-text = Os proprietários podem alterar a assinatura, e os membros só podem consultá-la. Esta lista não altera as licenças que você paga.
portal-role-owner = Proprietário
portal-role-member = Membro
portal-invited = Convidado
portal-deactivated = Desativado
portal-invite = Convidar alguém
portal-field-email = E-mail
portal-field-password = Senha
portal-field-new-password = Senha, de pelo menos 8 caracteres
portal-field-code = Código do seu app autenticador
portal-field-name = Seu nome
portal-field-company = Nome da empresa ou da conta
portal-field-quantity = Licenças
portal-field-coupon = Código do cupom
portal-field-legal-name = Razão social ou nome completo
portal-field-address-line1 = Endereço
portal-field-address-line2 = Complemento
portal-field-address-postal-code = Código postal (CEP)
portal-field-address-city = Cidade
portal-field-address-region = Estado ou região
portal-field-address-country = País
portal-field-vat-id = Número de IVA, se você tiver
portal-field-document = Número de identificação fiscal
portal-field-purchase-order = Pedido de compra
portal-field-role = Função
portal-field-reason = Por que você quer cancelar?
portal-field-comment = Algo mais que devemos saber
portal-field-credit = Crédito a comprar
portal-field-below = Quando o crédito ficar abaixo de
portal-field-amount = Valor a comprar
portal-field-monthly-cap = No máximo, por mês
portal-field-cap = Teto
portal-do-continue = Continuar
portal-do-mail-link = Receber um link por e-mail
portal-do-sign-in = Entrar
portal-do-reset = Redefinir minha senha
portal-do-sign-out = Sair
portal-do-sign-up = Criar a conta
portal-do-switch = Abrir
portal-do-download = Baixar o extrato
portal-do-update-total = Atualizar o total
portal-do-subscribe = Assinar
portal-do-review = Revisar a alteração
portal-do-confirm = Confirmar a alteração
portal-do-withdraw = Desistir da alteração
portal-do-redeem = Aplicar o cupom
portal-do-keep = Manter minha assinatura
portal-do-resume = Retomar agora
portal-do-cancel = Cancelar minha assinatura
portal-do-accept = Aceitar a oferta
portal-do-buy = Comprar crédito
portal-do-top-up = Salvar a recarga
portal-do-cap = Salvar o teto
portal-do-add-method = Adicionar uma forma de pagamento
portal-do-manage = Trocar a forma de pagamento
portal-do-make-default = Definir como padrão
portal-do-remove = Remover
portal-do-save = Salvar
portal-do-invite = Enviar o convite
portal-do-make-owner = Tornar proprietário
portal-do-make-member = Tornar membro
portal-do-activate = Ativar
portal-do-deactivate = Desativar
portal-done-link-expired = Esse link expirou ou já foi usado. Abra de novo a área de cobrança pelo app, ou peça um novo link.
portal-done-link-mailed = Se esse endereço tiver uma conta, um e-mail está a caminho.
portal-done-signed-out = Sua sessão foi encerrada.
portal-done-saved = Salvo.
portal-done-pending = Seu pedido está em processamento. Isso pode levar alguns minutos.
portal-done-subscribed = Sua assinatura foi feita. Agradecemos!
portal-done-changed = Sua assinatura foi alterada.
portal-done-scheduled = A alteração está agendada.
portal-done-coupon = O cupom vale a partir do próximo período.
portal-done-resumed = Sua assinatura continua.
portal-done-canceled = Sua assinatura foi cancelada.
portal-done-stayed = Agradecemos por continuar conosco.
portal-done-invited = O convite está a caminho.
portal-problem-field = Por favor, confira o campo “{ $field }”.
portal-problem-other = Não é possível fazer isso no momento. Por favor, fale conosco.
portal-problem-unavailable = Algo não está funcionando do nosso lado. Tente de novo em instantes.
portal-problem-not-found = Não há nada aqui.
portal-problem-form-expired = Esta página estava desatualizada, por isso nada foi alterado. Por favor, abra-a de novo.
portal-problem-role-required = Você não pode fazer isso aqui. Peça a um proprietário da conta, ou fale conosco.
portal-problem-staff-only = Só nós podemos fazer esta alteração. Por favor, fale conosco.
portal-problem-membership-required = Este endereço não pertence a nenhuma conta.
portal-problem-password-wrong = O e-mail ou a senha estão incorretos.
portal-problem-code-wrong = O código está incorreto ou expirou.
portal-problem-too-many-requests = Houve tentativas demais. Tente de novo mais tarde.
portal-problem-value-taken = Este endereço já tem uma conta. Por favor, entre nela.
portal-problem-payment-declined = O pagamento foi recusado, por isso nada foi alterado. Por favor, use outra forma de pagamento.
portal-problem-proration-date = Os valores mudaram, e nada foi cobrado. Por favor, confira-os de novo.
portal-problem-quote = Os valores mudaram, e nada foi cobrado. Por favor, confira-os de novo.
portal-problem-quantity = Essa quantidade não é possível. Use um número inteiro. O número de licenças não pode ser menor que o de membros ativos nem que o mínimo combinado.
portal-problem-vat-id = Esse número de IVA não é válido. Ele deve começar com as duas letras do seu país, como em DE136695976.
portal-problem-country-required = Precisamos do seu país para calcular o imposto. Ele faz parte dos dados de cobrança.
portal-problem-coupon-unknown = Não encontramos nenhum cupom com este código.
portal-problem-coupon-expired = Este cupom expirou.
portal-problem-coupon-used-up = Este cupom está esgotado.
portal-problem-coupon-already-redeemed = Você já usou este cupom.
portal-problem-coupon-not-applicable = Este cupom não se aplica a esta assinatura.
portal-problem-already-subscribed = Você já tem uma assinatura. É possível alterá-la na página do seu plano.
portal-problem-subscription-ended = Não há assinatura em vigor.
portal-problem-subscription-already-canceled = A assinatura já foi cancelada.
portal-problem-plan-unchanged = Você já tem este plano.
portal-problem-already-member = Esta pessoa já é membro.
portal-problem-last-owner = A conta precisa de pelo menos um proprietário.
portal-problem-subscription-pending = Há um pedido aguardando pagamento. Pague-o ou cancele-o primeiro, na página do seu plano.
