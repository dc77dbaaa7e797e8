## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = numeric
# Where tenants get it by default.
countries = FR MC LU
language = Français

## The lines of an invoice

line-remaining-time = Durée restante pour { $plan }
line-added-seats = Durée restante pour { $seats } × { $plan } en plus
line-unused-time = Durée non utilisée pour { $plan }
line-seats = Licences { $plan }
line-minimum = Minimum de facturation { $plan }
line-taken-back-refunded = Reprise de crédit après remboursement ou avoir sur la facture { $invoice }
line-taken-back-voided = Reprise de crédit après annulation de la facture { $invoice }
line-credit-of-void = Crédit issu de la facture annulée { $invoice }
line-carried-forward = Reporté sous forme de crédit
line-earlier-credit = Crédit issu d’une facture antérieure
line-credit-correction = Durée non utilisée, selon le montant réglé sur la facture { $invoice }
line-billed-again = Période de la facture { $invoice }, dont le paiement a échoué
line-payment-reversed = Crédit issu d’un paiement annulé
credit-of-note = Crédit issu d’un avoir sur la facture { $invoice }
credit-of-overpayment = Crédit issu d’un paiement
credit-of-failed-refund = Crédit issu d’un remboursement qui a échoué
line-opening = Montant impayé, reporté
credit-opening = Avoir reporté

## Why a line has its amount

why-included = { $quantity } sans supplément
why-packages = { $product } par lot de { $size }
why-change = De { $old } à { $new } : { $rate } par période
why-billed = Facturé { $rate } par période
why-minimum = Minimum de { $minimum }, moins { $items } pour les articles
why-at-least = Une période coûte au moins { $minimum }
why-share = pour { $days } sur { $whole } jours
why-share-and-cycles = pour { $days } sur { $whole } jours, et { $cycles } × la période entière
why-rounded = { $exact } est arrondi à { $amount }
why-discount = La remise ({ $size }) réduit le montant de { $amount }
why-coupon = Le code promo { $code } ({ $size }) réduit le montant de { $amount }

## An invoice's page and PDF

invoice-title = Facture
invoice-billed-to = Facturé à
invoice-purchase-order = Bon de commande : { $number }
invoice-issued = Date d’émission
invoice-due = Échéance
invoice-paid-on = Payée le
invoice-description = Désignation
invoice-quantity = Qté
invoice-unit-price = Prix unitaire
invoice-amount = Montant
invoice-subtotal = Sous-total
invoice-discount = Remise
invoice-tax = Taxes
invoice-total = Total
invoice-paid = Déjà réglé
invoice-refunded = Remboursé
invoice-amount-due = Reste à payer
invoice-included-tax = Dont taxes
invoice-credited = Avoir
invoice-balance = Solde du compte
invoice-credit-applied = Crédit imputé
invoice-credited-later = Restitué en crédit
invoice-refunded-on = Remboursement de { $amount } le { $day }
invoice-nothing-to-pay = Rien à payer
invoice-voided-on = Date d’annulation
invoice-issued-by = Émetteur
invoice-pay-online = Payer en ligne
invoice-pix = Scannez le code ou collez ce texte dans votre application bancaire.
invoice-valid-until = Valable jusqu’au
invoice-open-boleto = Ouvrir le boleto
invoice-copy = Copier
invoice-how-to-pay = Modalités de paiement
invoice-opening-title = Solde de la facture
invoice-tax-id = Identifiant fiscal : { $id }
invoice-register-number = Immatriculation : { $id }
invoice-reference = Référence de paiement
invoice-pix-key = Clé Pix
invoice-scan = Scannez le code avec l’application de votre banque.
invoice-contact-us = Contactez-nous pour connaître les modes de règlement.
invoice-card-on-file = Le montant est débité sur votre carte enregistrée. Pour régler autrement, changez de moyen de paiement dans votre compte.
invoice-download = Télécharger le PDF
invoice-go-back = Retour à votre compte
invoice-not-found = Ce lien n’est pas valide.
status-draft = À venir
status-open = À payer
status-paid = Payée
status-overdue = En retard
status-refunded = Remboursée
status-void = Annulée
status-written-off = Passée en perte
status-credited = Soldée par avoir

## A credit note, and a statement

credit-note-title = Avoir
credit-note-of-invoice = Rectifie la facture { $invoice }
credit-note-reason = Motif : { $reason }
credit-note-unused-time = Durée non utilisée dont la valeur dépasse le montant de la facture suivante
credit-note-refunded-at-gateway = Remboursement du paiement
credit-note-applied = Déduit de la facture
credit-note-credited = Conservé en crédit
credit-note-refunded = Remboursé
statement-title = Relevé de compte
statement-from = Du
statement-to = Au
statement-opening = Solde initial
statement-balance = Solde
statement-owed = Solde dû
statement-in-credit = Solde en votre faveur
statement-invoice = Facture
statement-opening-balance = Report
statement-credit-granted = Crédit
statement-payment = Règlement
statement-credit-note = Avoir
statement-credit-moved = Crédit transféré
statement-refund = Remboursement
statement-void = Annulation
statement-reversal = Paiement annulé
statement-overpayment = Trop-perçu
statement-write-off = Passage en perte
statement-recovery = Passage en perte annulé

## Mail

mail-invoice = Facture
mail-amount-due = Montant dû
mail-amount-paid = Montant réglé
mail-due-date = Échéance
mail-also-owed = Au total, il reste { $total } à régler, dont :
mail-view-invoice = Voir la facture
mail-credit-note = Avoir
mail-view-credit-note = Voir l’avoir
mail-proceed = Continuer
mail-method = Moyen de paiement
mail-next-attempt = Prochaine tentative le
mail-pay = Payer maintenant
mail-save-method = Ajouter une carte

invitation-subject = Votre invitation à rejoindre { $account }
invitation-body = Nous vous invitons à rejoindre { $account }. Ouvrez le lien sous 7 jours pour accepter et choisir votre mot de passe.

invoice-subject = Facture { $number } pour { $account }
invoice-body = La facture { $number } a été émise pour { $account }.

receipt-subject = Reçu de paiement de la facture { $number }
receipt-body = Nous avons bien reçu un règlement pour la facture { $number } du compte { $account }. Merci.

payment-failed-subject = Échec du paiement de la facture { $number }
payment-failed-body = Nous n’avons pas pu encaisser la facture { $number } du compte { $account }. Veuillez vérifier votre moyen de paiement.

reminder-subject = Rappel : la facture { $number } est échue
reminder-body = L’échéance de la facture { $number } du compte { $account } est dépassée. Si vous venez de la régler, merci de ne pas tenir compte de ce message.

warning-subject = Relance : la facture { $number } reste impayée
warning-body = La facture { $number } du compte { $account } reste impayée. Veuillez la régler sans délai pour que votre compte reste en règle.

restricted-subject = L’accès à { $account } est restreint
restricted-body = Certaines fonctionnalités du compte { $account } sont indisponibles en raison d’un retard de paiement. Elles seront rétablies dès que toutes les factures échues auront été réglées.

suspended-subject = L’accès à { $account } est suspendu
suspended-body = L’accès à { $account } est suspendu. Veuillez régler toute facture échue, ou répondre à ce message pour obtenir de l’aide.

restored-subject = L’accès à { $account } est rétabli
restored-body = { $account } dispose de nouveau d’un accès complet. Merci.

canceled-subject = L’abonnement du compte { $account } est résilié
canceled-body = L’abonnement du compte { $account } est résilié, car la facture { $number } n’a pas été réglée.

cancel-by-hand-subject = Résiliez l’abonnement du compte { $account } chez son prestataire de paiement
cancel-by-hand-body = La facture { $number } a atteint le niveau de relance qui entraîne la résiliation. Dunlin ne peut pas appeler le prestataire de paiement et a donc suspendu { $account } à la place. Veuillez résilier l’abonnement chez le prestataire.

password-reset-subject = Réinitialisez votre mot de passe
password-reset-body = Quelqu’un a demandé la réinitialisation du mot de passe du compte { $account }. Ouvrez le lien dans l’heure pour en choisir un nouveau. Si cette demande ne vient pas de vous, ignorez ce message.

email-code-subject = Confirmez votre adresse e-mail
email-code-body = Saisissez ce code dans les 15 minutes pour confirmer votre adresse : { $code }

plan-changing-subject = La formule du compte { $account } évolue
plan-changing-body = { $account } passera à une nouvelle version de sa formule lors du renouvellement du { $day }. Chaque période coûtera alors { $price }, avant remise éventuelle.

plan-retired-subject = La formule du compte { $account } va être retirée
plan-retired-body = La formule du compte { $account } n’est plus proposée, et l’abonnement prend fin le { $day }. Choisissez une autre formule d’ici là pour conserver votre accès.

expiring-subject = L’abonnement du compte { $account } prend bientôt fin
expiring-body = L’abonnement du compte { $account } n’est pas reconduit automatiquement et prend fin le { $day }.

endpoint-disabled-subject = Un point de terminaison de webhook a été désactivé
endpoint-disabled-body = Le point de terminaison de webhook à l’adresse { $account } n’accepte aucun envoi, et Dunlin l’a donc désactivé. Dès qu’il fonctionne, réactivez-le et relancez les envois en échec.

trial-ending-subject = La période d’essai du compte { $account } se termine bientôt
trial-ending-body = La période d’essai du compte { $account } se termine le { $day }. L’abonnement sera facturé à compter de cette date.

renewal-coming-subject = L’abonnement de { $account } sera renouvelé le { $day }
renewal-coming-body = L’abonnement de { $account } sera renouvelé le { $day } pour { $price }, avant remise, consommation et taxes ajoutées. Pour le modifier ou le résilier, merci de le faire avant cette date.

refund-subject = Remboursement de { $price } pour { $account }
refund-body = Nous remboursons { $price } à { $account }. Cela peut prendre quelques jours.

void-subject = La facture { $number } est annulée
void-body = La facture { $number } de { $account } est annulée. Merci de ne pas la régler.

plan-changed-subject = { $account } a maintenant l’offre { $reason }
plan-changed-body = L’offre de { $account } est désormais { $reason }. Toute différence de prix figure sur une facture.

cancellation-subject = L’abonnement de { $account } est résilié
cancellation-body = Nous confirmons la résiliation de l’abonnement de { $account }, à compter du { $day }. Il ne sera pas renouvelé.

test-subject = Un test du courrier de { $account }
test-body = L’envoi fonctionne. Vos clients reçoivent leur courrier du même expéditeur.

operation-failed-subject = Une modification du compte { $account } a échoué chez le prestataire de paiement
operation-failed-body = Le prestataire de paiement a refusé une modification du compte { $account } exécutée en arrière-plan. Le motif figure dans l’historique du client.

resources-paused-subject = Des éléments du compte { $account } ont été mis en pause
resources-paused-body = La formule du compte { $account } autorise désormais des éléments moins nombreux ou plus petits. Nous en avons donc mis { $count } en pause. Rien n’a été supprimé. Libérez de la place ou changez de formule, puis réactivez-les.

chargeback-subject = Rétrofacturation : { $account }
chargeback-body = Un paiement de { $price } effectué par { $account } est contesté, et son accès est bloqué. La date limite figure dans la liste des litiges.

debit-failed-subject = Le premier paiement du compte { $account } a échoué
debit-failed-body = Le paiement de la facture { $number } a échoué, et cette facture est annulée. L’abonnement du compte { $account } se poursuit : vous recevrez donc une nouvelle facture pour la même période. Veuillez vérifier votre moyen de paiement.

billed-again-subject = Le premier paiement du compte { $account } a échoué et est refacturé
billed-again-body = Le prestataire de paiement a annulé la facture { $number } du compte { $account } après l’échec de son paiement, mais a laissé l’abonnement actif. Dunlin facture de nouveau la période et effectue les relances habituelles pour cette facture.

finalization-failed-subject = Une facture du compte { $account } ne peut pas être émise
finalization-failed-body = Le prestataire de paiement ne peut pas finaliser la facture { $number } du compte { $account } et n’encaisse donc rien, alors que l’abonnement se poursuit. Corrigez la cause chez le prestataire, puis finalisez la facture. Il indique : { $reason }

renewal-missing-subject = Aucune nouvelle du renouvellement du compte { $account }
renewal-missing-body = Le compte { $account } devait être débité de { $price } le { $day }, mais ePayco n’a envoyé aucune confirmation. Recherchez la transaction dans son tableau de bord et renvoyez la confirmation.

events-lost-subject = Des événements provenant de { $account } ont été perdus
events-lost-body = Dunlin a récupéré les événements du compte { $account } pour la dernière fois le { $day }, ce qui dépasse leur durée de conservation. Il a lancé un rapprochement qui corrige la comptabilité. Veuillez en vérifier le résultat.

credit-note-subject = Avoir { $number } pour { $account }
credit-note-body = L’avoir { $number } a été émis pour { $account }.

overpayment-subject = { $account } dispose d’un nouveau crédit de { $price }
overpayment-body = Nous avons reçu du compte { $account } { $price } de plus que le montant dû. Ce trop-perçu est conservé en crédit et sera déduit des prochaines factures.

payment-reversed-subject = La facture { $number } est de nouveau due
payment-reversed-body = Un paiement de la facture { $number } du compte { $account } a été annulé, et la facture est donc de nouveau due. Si vous l’avez réglée, veuillez répondre à ce message.

books-wrong-subject = Le contrôle comptable a échoué
books-wrong-body = Le contrôle quotidien a relevé des écarts dans la comptabilité : { $reason } Exécutez `dunlin doctor` pour voir tout ce qu’il a trouvé.

authentication-required-subject = Veuillez confirmer le paiement de la facture { $number }
authentication-required-body = Votre banque vous demande de confirmer le paiement de la facture { $number } du compte { $account }. Aucun montant n’a été débité. Ouvrez le lien pour la régler.

payment-processing-subject = Le paiement de la facture { $number } est en cours de traitement
payment-processing-body = Le paiement de la facture { $number } du compte { $account } a été lancé et peut prendre quelques jours. Vous n’avez rien à faire.

upgrade-failed-subject = L’abonnement du compte { $account } n’a pas été modifié
upgrade-failed-body = Nous n’avons pas pu encaisser { $price } pour cette modification. L’abonnement du compte { $account } reste donc inchangé.

card-expiring-subject = La carte du compte { $account } expire bientôt
card-expiring-body = La carte utilisée pour { $account } est valable jusqu’au { $day }. Veuillez en enregistrer une nouvelle pour que les prochains paiements aboutissent.

attempt-unresolved-subject = Vérifiez si le compte { $account } a été débité de { $price }
attempt-unresolved-body = Le prestataire de paiement ne peut pas dire s’il a débité { $account } de { $price }, et Dunlin ne réessaie donc pas. Recherchez la tentative { $reason } dans son tableau de bord. Si le débit a eu lieu, faites renvoyer la confirmation. Sinon, indiquez-le sur la page du client dans la console.

paid-twice-subject = { $account } a payé { $price } de trop
paid-twice-body = Un paiement du compte { $account } a été reçu pour un élément déjà réglé, annulé ou modifié. La somme de { $price } est conservée en crédit et sera imputée sur ses prochaines factures. Vous pouvez la rembourser depuis la page du client.

## Why a charge failed

decline-gateway-error = Le service de paiement n’a pas pu effectuer le débit.
decline-declined = La banque a refusé le débit.
decline-insufficient-funds = La banque indique que la provision était insuffisante.
decline-expired-card = La carte a expiré.
decline-authentication-required = La banque demande au payeur de confirmer le paiement.
decline-unusable = La banque indique que ce moyen de paiement n’est plus utilisable. Il ne fera donc l’objet d’aucune nouvelle tentative.

## Paying, and saving a method

pay-upgrade = Passage à { $plan }
pay-item-change = Modification de votre abonnement { $plan }
pay-at-stripe = Payer par carte ou banque
pay-at-asaas = Payer par carte
pay-at-epayco = Payer avec ePayco
pay-by-code = Payer par Pix ou boleto
pay-save-method = Enregistrer la carte et la débiter des sommes dues et des prochaines factures
pay-with-carried = Avec les factures antérieures d’un montant trop faible pour être encaissé, le paiement s’élève à { $amount }.
pay-waits-for-next = Ce montant est trop faible pour être encaissé seul. Il le sera avec la prochaine facture.
pay-processing = Un paiement est en cours de traitement. Vous n’avez pas à payer de nouveau.
pay-last-failure = Le dernier débit a échoué.
pay-declined = Le paiement a été refusé, et aucun montant n’a été débité.
pay-unavailable = L’opération n’a pas abouti, et aucun montant n’a été débité. Veuillez réessayer plus tard.
pay-preparing = La page de paiement est en cours de préparation. Cette page s’actualise automatiquement.
pay-closed = Aucun paiement n’a été effectué sur cette page. Veuillez revenir en arrière et recommencer.
method-title = Enregistrer un moyen de paiement
method-consent = Il sera débité des sommes dues par { $account } et des prochaines factures.
method-holder = Nom sur la carte
method-email = E-mail
method-number = Numéro de carte
method-month = Mois d’expiration (MM)
method-year = Année d’expiration (AAAA)
method-code = Cryptogramme
method-save = Enregistrer la carte
method-refused = La carte n’a pas pu être enregistrée. Veuillez la vérifier ou en utiliser une autre.
sandbox-notice = Ceci est un environnement de test. Ces boutons ne déclenchent aucun paiement réel.
sandbox-pay = Payer
sandbox-decline = Refuser
sandbox-needs-authentication = Authentification requise
sandbox-challenge = À ce stade, le payeur saisirait une carte ou confirmerait le paiement auprès de sa banque.
sandbox-method = Enregistrez une carte de test qui donne toujours l’un de ces résultats.

## The pages that a mailed link opens

link-invitation = Acceptez votre invitation
link-reset = Réinitialisez votre mot de passe
link-signs-out = Toutes vos sessions seront fermées.
link-password = Choisissez un mot de passe d’au moins 8 caractères.
link-has-account = Vous avez déjà un compte, et son mot de passe reste inchangé.
link-submit = Continuer
link-sign-in = Se connecter
link-done = Tout est prêt. Vous pouvez vous connecter.
link-joined = Vous êtes désormais membre. Connectez-vous avec votre mot de passe actuel.
link-accepted = Vous avez déjà accepté cette invitation et pouvez vous connecter.
link-withdrawn = Votre accès a été désactivé, et ce lien ne fonctionne donc plus. Veuillez contacter la personne qui vous a envoyé l’invitation.
link-canceled = Le compte concerné par votre invitation est clôturé.
link-expired = Ce lien a expiré ou a déjà été utilisé. Veuillez en demander un nouveau.

## The pages that a gateway leads back to

landing-checked-out-title = Merci
landing-checked-out-text = Votre commande sera traitée dès la confirmation du paiement.
landing-canceled-title = Paiement annulé
landing-canceled-text = Aucun montant n’a été débité. Vous pouvez fermer cette page.
landing-method-done-title = Merci
landing-method-done-text = Si vous avez enregistré un moyen de paiement, il sera désormais utilisé. Vous pouvez fermer cette page.
landing-onboarded-title = Informations enregistrées
landing-onboarded-text = Retournez sur la plateforme pour consulter l’état de votre compte.
landing-link-expired-title = Ce lien a expiré
landing-link-expired-text = Retournez sur la plateforme pour en demander un nouveau.

## Usage

line-late-usage = { $name }, déclaration tardive
credit-promotional = Crédit promotionnel
credit-prepaid = Crédit prépayé
credit-monthly = Crédit mensuel
credit-note-usage = La consommation a été inférieure à celle facturée
why-billed-before = { $sum }, moins { $billed } déjà facturés
why-events = { $events } événements, tarifés chacun selon sa valeur, totalisent { $rate }
statement-credit-expired = Crédit expiré
allowance-used-subject = { $account } a consommé { $count } % du volume inclus dans sa formule
allowance-used-body = { $account } a consommé { $count } % de son volume inclus pour { $reason }. Au-delà, la consommation est facturée aux tarifs de la formule. Le volume inclus est renouvelé le { $day }.
limit-used-subject = { $account } a atteint { $count } % de sa limite
limit-used-body = { $account } a atteint { $count } % de sa limite pour { $reason }. Une fois la limite atteinte, toute consommation supplémentaire est refusée jusqu’au { $day }.
cap-used-subject = { $account } a dépensé { $count } % de son plafond
cap-used-body = La consommation du compte { $account } représente { $count } % de son plafond de dépenses de { $price }. Une fois le plafond atteint, toute consommation supplémentaire est refusée jusqu’au { $day }, sauf si vous le relevez.
credit-low-subject = Le crédit du compte { $account } est bientôt épuisé
credit-low-body = Il reste à { $account } un crédit de { $price } pour sa consommation.
credit-expiring-subject = Un crédit du compte { $account } expire bientôt
credit-expiring-body = { $account } dispose d’un crédit de { $price } qui expire le { $day }. D’ici là, la consommation est imputée sur ce crédit.

## Tax

tax-vat = TVA
tax-on-base = { $name } { $percent } % sur { $base }
tax-included-on-base = Dont { $name } { $percent } % sur { $base }
tax-none-on-base = Aucune taxe sur { $base }
tax-removed = Taxe déduite des prix
tax-in-currency = La taxe s’élève à { $tax }, au taux de change de 1 { $from } = { $rate } { $to }.
# The law asks for each language's own term, from Article 226 (11a) of the directive.
tax-note-reverse-charge = Autoliquidation : la TVA est due par le preneur du service (articles 44 et 196 de la directive 2006/112/CE).
tax-note-oss = La TVA est celle de l’État membre du client. Elle est déclarée via le guichet unique (OSS).
tax-note-outside-eu = Opération non soumise à la TVA de l’UE : le lieu de la prestation est situé hors du territoire TVA de l’UE.
tax-note-exempt = Opération exonérée de taxe.
tax-note-exempt-because = Opération exonérée de taxe : { $reason }
tax-note-untaxed = Aucune taxe n’est facturée.
tax-note-prepayment = Le crédit prépayé n’est pas taxé. La taxe est facturée lors de son utilisation.
invoice-vat-id = N° de TVA : { $id }
invoice-download-xml = Télécharger la facture électronique (XML)
credit-note-nothing-to-pay = Cet avoir n’appelle aucun règlement.
vat-id-rejected-subject = Le numéro de TVA du compte { $account } n’a pas été accepté
vat-id-rejected-body = Le registre européen des numéros de TVA (VIES) ne reconnaît pas { $reason } comme valide. Dès la prochaine facture, la TVA sera facturée à { $account } comme à un client sans numéro de TVA. Veuillez corriger ce numéro, ou demander à votre service des impôts de l’activer pour les échanges intracommunautaires.
vat-id-invalid-subject = VIES rejette le numéro de TVA du compte { $account }
vat-id-invalid-body = VIES ne reconnaît pas { $reason } comme valide. L’autoliquidation ne s’appliquera donc pas à { $account } à compter de sa prochaine facture. Son payeur en a été informé. Veuillez vérifier les factures émises avec ce numéro.
country-missing-subject = La taxe du compte { $account } a été calculée sans pays
country-missing-body = Aucun pays n’est renseigné pour { $account }, et sa facture a donc été taxée comme une vente nationale. Veuillez ajouter le pays à ses coordonnées de facturation. La vue d’ensemble de la console recense les autres cas éventuels, pour lesquels aucun autre e-mail n’est envoyé.

## The portal

portal-link-subject = Votre lien vers l’espace de facturation du compte { $account }
portal-link-body = Quelqu’un a demandé un lien vers l’espace de facturation du compte { $account }. Il est utilisable une seule fois, dans l’heure. Si cette demande ne vient pas de vous, vous pouvez ignorer ce message.
portal-open = Accéder à la facturation
portal-skip = Aller au contenu
portal-menu = Facturation
portal-to-app = Retour à l’application
portal-contact = Des questions ? Écrivez à
portal-read-only = Vous pouvez consulter ce compte, mais pas le modifier.
portal-sorry = L’opération n’a pas abouti
portal-one-moment = Un instant
portal-go-back = Retour
portal-home = Vue d’ensemble
portal-invoices = Factures
portal-plan = Formule
portal-usage = Consommation
portal-payment-methods = Moyens de paiement
portal-details = Coordonnées de facturation
portal-members = Membres
portal-cancel = Résilier l’abonnement
portal-pricing = Tarifs
portal-sign-in = Connexion à l’espace de facturation
portal-sign-in-by-app = Ouvrez l’espace de facturation depuis l’application, qui crée un nouveau lien à chaque fois.
portal-by-link = Avec un lien
portal-by-link-text = Un propriétaire du compte le reçoit par e-mail.
portal-by-password = Avec votre mot de passe
portal-forgot-password = Mot de passe oublié ?
portal-link-opens = Ce lien ouvre l’espace de facturation de ce compte.
portal-sign-up = Créez votre compte
portal-has-account = J’ai déjà un compte
portal-other-accounts = Vos autres comptes
portal-subscription = Abonnement
portal-no-subscription = Il n’y a aucun abonnement.
portal-see-plans = Voir les formules
portal-closed = Ce compte est clôturé
portal-suspended = Votre accès est suspendu
portal-restricted = Votre accès est restreint
portal-hold-dunning = Une facture est échue. L’accès sera rétabli dès que les sommes en retard auront été réglées.
portal-hold-payment-failures = Plusieurs paiements ont échoué. L’accès sera rétabli dès que les sommes dues auront été réglées.
portal-hold-chargeback = Votre banque a annulé un paiement. Veuillez nous contacter.
portal-hold-manual = Veuillez nous contacter.
portal-owed = Montant dû
portal-nothing-owed = Il n’y a rien à payer.
portal-pay = Payer { $amount }
portal-has-credit = Vous disposez d’un crédit de { $amount }.
portal-plus-usage = La consommation est facturée en sus.
portal-next = À venir
portal-awaits-payment = L’abonnement commence dès que son paiement est mis en place.
portal-finish = Finaliser le paiement
portal-starts = L’abonnement commence le { $day }.
portal-trial-ends = Votre période d’essai se termine le { $day }.
portal-ends = L’abonnement prend fin le { $day }.
portal-pauses = L’abonnement sera mis en pause le { $day }.
portal-paused = L’abonnement est en pause. Sa reprise ouvre une nouvelle période, facturée immédiatement.
portal-pause-ends = Il reprendra automatiquement le { $day }.
portal-renews = L’abonnement sera renouvelé le { $day }.
portal-next-invoice = La prochaine facture, de { $amount }, sera émise le { $day }.
portal-next-invoice-so-far = La prochaine facture sera émise le { $day }. Avec la consommation à ce jour, elle s’élève à { $amount }.
portal-from = À compter du { $day }
portal-no-invoices = Il n’y a pas encore de facture.
portal-credit-notes = Avoirs
portal-newer = Plus récentes
portal-older = Plus anciennes
portal-statement-text = Tout ce qui a été facturé et réglé, au format PDF. Laissez les dates vides pour tout inclure.
portal-weekly = Hebdomadaire
portal-monthly = Mensuel
portal-quarterly = Trimestriel
portal-semiannual = Semestriel
portal-yearly = Annuel
portal-per-weekly = { $amount } par semaine
portal-per-monthly = { $amount } par mois
portal-per-quarterly = { $amount } par trimestre
portal-per-semiannual = { $amount } par semestre
portal-per-yearly = { $amount } par an
portal-per-seat = Le prix s’entend par licence
portal-each = { $amount } l’unité
portal-up-to = { $price } jusqu’à { $quantity }
portal-beyond = { $price } au-delà
portal-by-volume = { $tiers } (le prix du palier atteint s’applique à toutes les unités)
portal-package = { $amount } par lot de { $quantity }
portal-at-least = au moins { $amount }
portal-at-most = au plus { $amount }
portal-included = { $quantity } sans supplément, puis { $price }
portal-once = { $name } : { $amount }, une seule fois
portal-optional = { $name } (en option) : { $price }
portal-minimum = Une période coûte au moins { $amount }
portal-monthly-credit = { $amount } de crédit de consommation chaque mois
portal-unlimited = sans limite
portal-trial = Jours d’essai gratuit : { $days }
portal-plus-tax = Les taxes éventuelles s’ajoutent au prix, sauf s’il est indiqué qu’elles sont incluses.
portal-no-plans = Aucune formule n’est proposée.
portal-choose = Choisir { $plan }
portal-subscribe = S’abonner à { $plan }
portal-items = Licences et options
portal-change-to = Passer à { $plan }, pour { $price }
portal-change = Passage à { $to }
portal-due-now = À payer maintenant
portal-afterwards = Ensuite
portal-from-then-on = Le prix sera alors de { $price }, hors remise, consommation et taxes en sus éventuelles.
portal-takes-effect-now = La modification prend effet immédiatement.
portal-takes-effect = La modification prend effet le { $day }. D’ici là, vous conservez ce que vous avez.
portal-replaces = Elle remplace une modification que vous aviez programmée.
portal-becomes-credit = La somme de { $amount } est portée à votre crédit et sera déduite de vos prochaines factures.
portal-joins-next-invoice = La somme de { $amount } sera ajoutée à votre prochaine facture.
portal-is-charged = Le montant est débité sur votre moyen de paiement enregistré. À défaut, vous payez à la page suivante.
portal-cancel-then = Vous conservez votre accès jusqu’au { $day }, et l’abonnement n’est pas reconduit. D’ici là, vous pouvez revenir sur cette décision.
portal-cancel-now = L’abonnement prend fin immédiatement.
portal-reason-too-expensive = C’est trop cher
portal-reason-missing-features = Il manque quelque chose dont nous avons besoin
portal-reason-not-used = Nous ne l’utilisons pas assez
portal-reason-switched = Nous passons à un autre service
portal-reason-too-hard = C’est trop difficile à utiliser
portal-reason-other = Autre motif
portal-before-you-go = Avant de partir
portal-offer-once = Restez et profitez de { $discount } de remise sur votre prochaine période.
portal-offer-months = Restez et profitez de { $discount } de remise dès votre prochaine période, pendant { $months } mois.
portal-offer-lasting = Restez et profitez de { $discount } de remise sur toutes vos prochaines périodes.
portal-offer-plan = Passez plutôt à { $plan }, pour { $price } à compter du { $day }.
portal-offer-pause = Faites plutôt une pause. Du { $from } au { $until }, vous ne payez rien et n’avez pas d’accès, puis l’abonnement reprend.
portal-no-usage = Il n’y a aucune consommation à afficher.
portal-cost-so-far = Coût à ce jour
portal-period = Du { $from } au { $until }, avant imputation du crédit et hors taxes en sus.
portal-used = Consommé
portal-allowance = Inclus
portal-limit = Limite
portal-by-day = Par jour
portal-most = Maximum :
portal-credit = Crédit
portal-buy-text = Le crédit acheté couvre la consommation à partir de son achat. Il est facturé tout de suite, et prélevé sur le moyen de paiement enregistré, s’il y en a un.
portal-top-up = Recharge automatique
portal-top-up-text = Elle achète du crédit lorsque le vôtre est bientôt épuisé. Videz tous les champs pour la désactiver.
portal-cap = Plafond de dépenses
portal-cap-text = Le montant que la consommation d’une période ne devrait pas dépasser. Laissez le champ vide pour ne fixer aucun plafond.
portal-methods-text = Les factures sont débitées sur le moyen de paiement par défaut. En enregistrer un règle aussi les sommes dues.
portal-no-methods = Aucun moyen de paiement n’est enregistré. Si vous en enregistrez un, il sera débité des sommes dues et de vos prochaines factures.
portal-methods-at-gateway = Notre prestataire de paiement conserve le moyen de paiement de votre abonnement.
portal-methods-fixed = Pour régler votre abonnement autrement, veuillez nous contacter.
portal-methods-by-paying = Vous pouvez enregistrer une carte lors du règlement d’une facture.
portal-default = Par défaut
portal-unusable = Refusé par la banque
portal-details-text = Ces coordonnées figureront sur les nouvelles factures. Celles déjà émises restent inchangées.
portal-vat-id-rejected = Le registre européen ne reconnaît pas votre numéro de TVA, et la TVA est donc facturée. Veuillez corriger ce numéro.
portal-members-text = Les propriétaires peuvent modifier l’abonnement, et les membres peuvent seulement le consulter. Cette liste ne change pas le nombre de licences que vous payez.
portal-role-owner = Propriétaire
portal-role-member = Membre
portal-invited = Invité
portal-deactivated = Désactivé
portal-invite = Inviter quelqu’un
portal-field-email = E-mail
portal-field-password = Mot de passe
portal-field-new-password = Mot de passe d’au moins 8 caractères
portal-field-code = Code de votre application d’authentification
portal-field-name = Votre nom
portal-field-company = Nom de l’entreprise ou du compte
portal-field-quantity = Licences
portal-field-coupon = Code promo
portal-field-legal-name = Raison sociale ou nom complet
portal-field-address-line1 = Adresse
portal-field-address-line2 = Complément d’adresse
portal-field-address-postal-code = Code postal
portal-field-address-city = Ville
portal-field-address-region = État ou région
portal-field-address-country = Pays
portal-field-vat-id = N° de TVA, si vous en avez un
portal-field-document = Numéro fiscal
portal-field-purchase-order = Bon de commande
portal-field-role = Rôle
portal-field-reason = Pourquoi partez-vous ?
portal-field-comment = Autre chose à nous signaler
portal-field-credit = Crédit à acheter
portal-field-below = Lorsque le crédit passe sous
portal-field-amount = Montant à acheter
portal-field-monthly-cap = Maximum par mois
portal-field-cap = Plafond
portal-do-continue = Continuer
portal-do-mail-link = Recevoir un lien par e-mail
portal-do-sign-in = Se connecter
portal-do-reset = Réinitialiser mon mot de passe
portal-do-sign-out = Se déconnecter
portal-do-sign-up = Créer le compte
portal-do-switch = Ouvrir
portal-do-download = Télécharger le relevé de compte
portal-do-update-total = Actualiser le total
portal-do-subscribe = S’abonner
portal-do-review = Vérifier la modification
portal-do-confirm = Confirmer la modification
portal-do-withdraw = Annuler la modification
portal-do-redeem = Appliquer le code promo
portal-do-keep = Conserver mon abonnement
portal-do-resume = Reprendre maintenant
portal-do-cancel = Résilier mon abonnement
portal-do-accept = Accepter l’offre
portal-do-buy = Acheter du crédit
portal-do-top-up = Enregistrer la recharge
portal-do-cap = Enregistrer le plafond
portal-do-add-method = Ajouter un moyen de paiement
portal-do-manage = Changer de moyen de paiement
portal-do-make-default = Définir par défaut
portal-do-remove = Supprimer
portal-do-save = Enregistrer
portal-do-invite = Envoyer l’invitation
portal-do-make-owner = Définir comme propriétaire
portal-do-make-member = Définir comme membre
portal-do-activate = Activer
portal-do-deactivate = Désactiver
portal-done-link-expired = Ce lien a expiré ou a déjà été utilisé. Rouvrez l’espace de facturation depuis l’application, ou demandez un nouveau lien.
portal-done-link-mailed = Si un compte est associé à cette adresse, un e-mail est en cours d’envoi.
portal-done-signed-out = Votre session est fermée.
portal-done-saved = Enregistré.
portal-done-pending = Votre demande est en cours de traitement. Cela peut prendre quelques minutes.
portal-done-subscribed = Votre abonnement est souscrit. Merci.
portal-done-changed = Votre abonnement a été modifié.
portal-done-scheduled = La modification est programmée.
portal-done-coupon = Le code promo s’applique à compter de votre prochaine période.
portal-done-resumed = Votre abonnement se poursuit.
portal-done-canceled = Votre abonnement est résilié.
portal-done-stayed = Merci de rester avec nous.
portal-done-invited = L’invitation est en cours d’envoi.
portal-problem-field = Veuillez vérifier le champ « { $field } ».
portal-problem-other = Cette opération est impossible pour le moment. Veuillez nous contacter.
portal-problem-unavailable = Un problème est survenu de notre côté. Veuillez réessayer dans un instant.
portal-problem-not-found = Il n’y a rien ici.
portal-problem-form-expired = Cette page n’était plus à jour, et rien n’a donc été modifié. Veuillez la rouvrir.
portal-problem-role-required = Vous ne pouvez pas effectuer cette opération ici. Veuillez vous adresser à un propriétaire du compte, ou nous contacter.
portal-problem-staff-only = Nous seuls pouvons effectuer cette modification. Veuillez nous contacter.
portal-problem-membership-required = Cette adresse n’est associée à aucun compte.
portal-problem-password-wrong = L’adresse e-mail ou le mot de passe est incorrect.
portal-problem-code-wrong = Le code est incorrect ou a expiré.
portal-problem-too-many-requests = Les tentatives ont été trop nombreuses. Veuillez réessayer plus tard.
portal-problem-value-taken = Un compte est déjà associé à cette adresse. Veuillez vous connecter.
portal-problem-payment-declined = Le paiement a été refusé, et rien n’a donc été modifié. Veuillez utiliser un autre moyen de paiement.
portal-problem-proration-date = Les montants ont changé, et rien n’a été débité. Veuillez les vérifier de nouveau.
portal-problem-quote = Les montants ont changé, et rien n’a été débité. Veuillez les vérifier de nouveau.
portal-problem-quantity = Ce nombre n’est pas possible. Saisissez un nombre entier. Le nombre de licences ne peut être inférieur ni à celui de vos membres actifs, ni au minimum convenu.
portal-problem-vat-id = Ce numéro de TVA n’est pas valide. Il doit commencer par les deux lettres de votre pays, comme dans DE136695976.
portal-problem-country-required = Nous avons besoin de votre pays pour calculer la taxe. Il fait partie des coordonnées de facturation.
portal-problem-coupon-unknown = Nous ne connaissons pas ce code promo.
portal-problem-coupon-expired = Ce code promo a expiré.
portal-problem-coupon-used-up = Ce code promo est épuisé.
portal-problem-coupon-already-redeemed = Vous avez déjà utilisé ce code promo.
portal-problem-coupon-not-applicable = Ce code promo ne s’applique pas à cet abonnement.
portal-problem-already-subscribed = Vous avez déjà un abonnement. Vous pouvez le modifier sur la page de votre formule.
portal-problem-subscription-ended = Aucun abonnement n’est en cours.
portal-problem-subscription-already-canceled = L’abonnement est déjà résilié.
portal-problem-plan-unchanged = Vous avez déjà cette formule.
portal-problem-already-member = Cette personne est déjà membre.
portal-problem-last-owner = Le compte doit avoir au moins un propriétaire.
portal-problem-subscription-pending = Une commande attend son paiement. Veuillez d’abord la payer ou la résilier sur la page de votre abonnement.
