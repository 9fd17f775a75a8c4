(** Facts about integers: parity, squares and the residues that discriminants have. *)

From Coq Require Export Lia.
From Qrefine Require Export Model.Arithmetic.

(** With [pose proof], turns a step that needs [nia] into one that [lia] does. *)
Lemma times k {a b : Z} : a = b -> k * a = k * b.
Proof. now intros ->. Qed.

Lemma exact_quotient n d q : d <> 0 -> n = d * q -> n / d = q.
Proof. intros H ->. rewrite Z.mul_comm. now apply Z.div_mul. Qed.

Lemma negative_not_square n : n < 0 -> ~ square n.
Proof. intros H [s ->]. nia. Qed.

Lemma square_parity b : exists h, b * b = b + 2 * h.
Proof.
  destruct (Z.Even_or_Odd b) as [[k ->] | [k ->]];
    [exists (2 * k * k - k) | exists (2 * k * k + k)]; ring.
Qed.

Lemma parity_of_middle D b n : D = b * b - 4 * n -> (2 | b - D).
Proof. intros H. destruct (square_parity b) as [h E]. exists (2 * n - h). lia. Qed.

Definition residue_0_or_1 (D : Z) : Prop := D mod 4 = 0 \/ D mod 4 = 1.

Lemma residue_of_form D b n : D = b * b - 4 * n -> residue_0_or_1 D.
Proof.
  intros ->. destruct (Z.Even_or_Odd b) as [[k ->] | [k ->]]; [left | right]; symmetry;
    [apply (Z.mod_unique _ _ (k * k - n)) | apply (Z.mod_unique _ _ (k * k + k - n))]; lia.
Qed.

Lemma form_of_residue D b : residue_0_or_1 D -> (2 | b - D) -> exists n, D = b * b - 4 * n.
Proof.
  intros H [k Hk]. replace b with (D + 2 * k) by lia. pose proof (Z.div_mod D 4) as E.
  set (q := D / 4) in *. clearbody q. destruct H as [H | H]; rewrite H in E; rewrite E by easy.
  - exists ((2 * q + k) * (2 * q + k) - q). ring.
  - exists ((2 * q + k) * (2 * q + k) + q + k). ring.
Qed.

Lemma residue_without_odd_square e D : Z.Odd e -> residue_0_or_1 (e * e * D) -> residue_0_or_1 D.
Proof.
  intros [k ->]. unfold residue_0_or_1.
  replace ((2 * k + 1) * (2 * k + 1) * D) with (D + (k * k + k) * D * 4) by ring.
  now rewrite Z.mod_add.
Qed.

Lemma gcd_positive a b : 0 < a -> 0 < Z.gcd a b.
Proof. intros H. pose proof (Z.gcd_nonneg a b). pose proof (Z.gcd_eq_0_l a b). lia. Qed.

Lemma coprime_parts a b :
  a <> 0 -> exists g p q, 0 < g /\ g = Z.gcd a b /\ a = g * p /\ b = g * q /\ Z.gcd p q = 1.
Proof.
  intros Ha. destruct (Z.gcd_divide_l a b) as [p Hp], (Z.gcd_divide_r a b) as [q Hq].
  pose proof (Z.gcd_nonneg a b). pose proof (Z.gcd_eq_0_l a b).
  exists (Z.gcd a b), p, q. repeat split; try lia.
  apply (Z.mul_reg_r _ _ (Z.gcd a b)); [lia|]. rewrite <- Z.gcd_mul_mono_r_nonneg, <- Hp, <- Hq; lia.
Qed.

Lemma coprime_squares p q x y :
  Z.gcd p q = 1 -> p * p * x = q * q * y -> exists z, x = q * q * z /\ y = p * p * z.
Proof.
  intros (u & v & H)%Z.gcd_bezout E. pose (s := u * u * (u * p + 3 * v * q)).
  pose (t := v * v * (v * q + 3 * u * p)).
  assert (B : s * (p * p) + t * (q * q) = 1).
  { change 1 with (1 * 1 * 1). rewrite <- H. unfold s, t. ring. }
  clearbody s t. exists (s * y + t * x).
  pose proof (times x B). pose proof (times y B). pose proof (times s E). pose proof (times t E). lia.
Qed.

Lemma square_without_square_factor d n : d <> 0 -> square (d * d * n) -> square n.
Proof.
  intros Hd [s E]. destruct (coprime_parts d s Hd) as (g & p & q & Hg & _ & -> & -> & Hc).
  destruct (coprime_squares p q n 1 Hc) as (z & -> & Hz).
  - apply (Z.mul_reg_l _ _ (g * g)); lia.
  - symmetry in Hz. rewrite Z.mul_comm in Hz. exists q.
    destruct (Z.eq_mul_1 _ _ Hz); subst; [ring | nia].
Qed.
