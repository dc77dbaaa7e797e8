//! What goes wrong between Dunlin and the others.

use rand::seq::SliceRandom;

use super::{STORE, Year};
use crate::support::*;

#[derive(Clone)]
pub enum Message {
    Stripe(Value),
    Asaas(Value),
    Epayco(String),
}

impl Year {
    /// The next request that starts like this is carried out, and its answer is lost.
    pub fn maybe_lose_answer(&mut self, gateway: &str, requests: &[&str]) {
        let Some(request) = self.pick(requests).filter(|_| self.chance(0.3)) else {
            return;
        };
        if gateway == "stripe" {
            let fault = self
                .pick(&[Fault::ActThenFail, Fault::ActThenGarble])
                .unwrap();
            self.stripe().fail(request, fault, 1);
        } else {
            self.app.fail_once(request, Fault::ActThenFail);
        }
    }

    /// A long run of retries stands for the day after which Stripe forgets a key, and its 500.
    pub fn hurry_retries(&self) {
        self.app.drain_retries_and(|jobs| {
            if jobs.iter().any(|job| job["attempts"].as_i64() > Some(1)) {
                self.stripe().forget_keys();
            }
        });
    }

    fn take_messages(&mut self) -> Vec<Message> {
        let of_store = self
            .stripe()
            .act_as(STORE, |account| std::mem::take(&mut account.outbox));
        let of_store = of_store
            .into_iter()
            .map(|event| merged(event, json!({ "account": STORE })));
        let (asaas, epayco) = self.app.drop_webhooks();
        let mut messages = std::mem::take(&mut self.delayed);
        messages.extend(
            of_store
                .chain(self.app.with_stripe.drop_webhooks())
                .map(Message::Stripe),
        );
        messages.extend(asaas.into_iter().map(Message::Asaas));
        messages.extend(epayco.into_iter().map(Message::Epayco));
        messages.shuffle(&mut self.random);
        messages
    }

    fn send(&self, message: &Message) {
        let reply = match message {
            Message::Stripe(event) => stripe::send(&self.app, event),
            Message::Asaas(event) => self.app.send_asaas(event),
            Message::Epayco(form) => self.app.send_epayco("POST", form),
        };
        reply.expect(200);
    }

    /// ePayco's are never lost for good, because nothing lists them.
    pub fn carry_some_events(&mut self) {
        let is_store_down = self.chance(0.2);
        self.store.answer(if is_store_down { 503 } else { 200 });
        let mut arriving = Vec::new();
        for message in self.take_messages() {
            let can_be_lost = !matches!(message, Message::Epayco(_));
            if self.chance(0.15) && can_be_lost {
                continue;
            }
            let (is_late, is_repeated) = (self.chance(0.15), self.chance(0.1));
            if is_late || is_repeated {
                self.delayed.push(message.clone());
            }
            arriving.extend((!is_late).then_some(message));
        }
        let app = &*self;
        at_once(arriving.chunks(arriving.len() / 3 + 1), |lane| {
            lane.iter().for_each(|message| app.send(message))
        });
        self.app.drain();
        self.store.answer(200);
        self.hurry_retries();
    }

    pub fn carry_all_events(&mut self) {
        loop {
            self.hurry_retries();
            let messages = self.take_messages();
            if messages.is_empty() {
                return;
            }
            messages.iter().for_each(|message| self.send(message));
        }
    }
}
