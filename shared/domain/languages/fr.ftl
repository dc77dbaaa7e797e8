## The language itself

# `long` writes the month as a word, and `numeric` as a number.
date-style = numeric
# Where tenants get it by default.
countries = FR MC LU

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
