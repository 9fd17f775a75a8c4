(** Power products of ideals of one order. *)

From Qrefine Require Export Rings.

Section PowerProducts.
Context {K : Ring}.

#[export] Instance set_pow_proper : Proper (same ==> same ==> eq ==> same) set_pow.
Proof. intros R R' HR A B H e ? <-. induction e; cbn; [easy | now apply set_mul_proper]. Qed.

#[export] Instance is_power_product_proper R base : Proper (same ==> iff) (is_power_product R base).
Proof. intros A B H. split; intros (f & Hf & E); exists f; now rewrite <- E. Qed.

Lemma power_product_permutation R fs gs :
  Permutation fs gs -> power_product R fs ≡ power_product R gs.
Proof.
  induction 1 as [|[A e] ? ? _ IH|[A e] [B f]|]; cbn;
    [easy | now rewrite IH | reorder | etransitivity; eassumption].
Qed.

Lemma is_power_product_nil R A : is_power_product R [] A <-> A ≡ R.
Proof. split; [intros ([|] & ? & ?); easy | now exists []]. Qed.

Lemma is_power_product_cons R B base A :
  is_power_product R (B :: base) A <->
  exists e A', is_power_product R base A' /\ A ≡ set_pow R B e * A'.
Proof.
  split.
  - intros ([|[B' e] fs] & [= <- <-] & E). exists e, (power_product R fs). split; [now exists fs | easy].
  - intros (e & A' & (fs & <- & E') & E). exists ((B, e) :: fs). now rewrite E, E'.
Qed.

(** A property of R and of the base that products keep holds of every power product. *)
Lemma power_product_closure R (P : set -> Prop) base A :
  Proper (same ==> iff) P -> P R -> (forall B C, P B -> P C -> P (B * C)%S) ->
  Forall P base -> is_power_product R base A -> P A.
Proof.
  intros HP PR Pmul H (fs & <- & ->). induction fs as [|[B e] fs IH]; [easy|].
  apply Forall_cons_iff in H as [HB H]. apply Pmul; [|auto]. induction e; cbn; auto.
Qed.

Context (R : set) (HR : order R).

Lemma power_absorbs A e : set_pow R A e * R ≡ set_pow R A e.
Proof. induction e; cbn; [now apply order_idempotent | now rewrite <- mul_assoc, IHe]. Qed.

Lemma power_product_absorbs fs : R * power_product R fs ≡ power_product R fs.
Proof.
  destruct fs as [|[A e] fs]; cbn; [now apply order_idempotent|].
  now rewrite mul_assoc, (mul_comm R), power_absorbs.
Qed.

Lemma power_add A e f : set_pow R A (e + f) ≡ set_pow R A e * set_pow R A f.
Proof. induction e; cbn; [now rewrite mul_comm, power_absorbs | now rewrite IHe, mul_assoc]. Qed.

Lemma power_mul A B e : set_pow R (A * B) e ≡ set_pow R A e * set_pow R B e.
Proof. induction e; cbn; [now rewrite order_idempotent | rewrite IHe; reorder]. Qed.

Lemma power_of_order e : set_pow R R e ≡ R.
Proof. induction e; cbn; [easy | now rewrite IHe, order_idempotent]. Qed.

Lemma power_lift S A e : order S -> S ⊆ R -> set_pow S A e * R ≡ set_pow R (A * R) e.
Proof.
  intros HS H. induction e; cbn; [now apply order_absorbs_suborder|].
  now rewrite lift_mul, IHe.
Qed.

Lemma power_product_lift {T} S (A B : T -> set) (e : T -> nat) xs :
  order S -> S ⊆ R -> (forall x, In x xs -> B x ≡ A x * R) ->
  power_product R (map (fun x => (B x, e x)) xs) ≡ power_product S (map (fun x => (A x, e x)) xs) * R.
Proof.
  intros HS H E. induction xs as [|x xs IH]; cbn; [now rewrite order_absorbs_suborder|].
  rewrite lift_mul, power_lift, IH, E by auto with datatypes. reflexivity.
Qed.

Lemma power_integral A e : integral R A -> integral R (set_pow R A e).
Proof. intros H. induction e; cbn; auto using order_integral, mul_integral. Qed.

Lemma power_product_integral base A :
  Forall (integral R) base -> is_power_product R base A -> integral R A.
Proof. apply power_product_closure; auto using order_integral, mul_integral, integral_proper. Qed.

Lemma power_product_invertible base A :
  Forall (invertible R) base -> is_power_product R base A -> invertible R A.
Proof.
  apply power_product_closure; auto using order_invertible, mul_invertible. now intros B C ->.
Qed.

(** Lemma 2.14, without prime ideals. *)
Lemma power_product_coprime C base A :
  integral R C -> Forall (integral R) base -> Forall (coprime R C) base ->
  is_power_product R base A -> coprime R C A.
Proof.
  intros HC Hi Hc H.
  apply (power_product_closure R (fun X => integral R X /\ coprime R C X) base A);
    auto using order_integral, coprime_order, Forall_and.
  - now intros X Y ->.
  - intros X Y [] []. auto using mul_integral, coprime_mul.
Qed.

Lemma power_coprime C A e :
  integral R C -> integral R A -> coprime R C A -> coprime R C (set_pow R A e).
Proof. intros HC HA H. induction e; cbn; auto using coprime_order, coprime_mul, power_integral. Qed.

End PowerProducts.
