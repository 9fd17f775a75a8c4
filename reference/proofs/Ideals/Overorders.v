(** Which orders contain O_D (Satz 1.60), and the smallest that contains two (Lemma 1.62). *)

From Qrefine Require Export Orders.

Lemma above_eq D d D' : 0 < d -> D = d * d * D' -> above D d = D'.
Proof. intros H. apply exact_quotient. lia. Qed.

Lemma above_one D : above D 1 = D.
Proof. apply Z.div_1_r. Qed.

Section Overorders.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma overorder_index_intro D d D' :
  discriminant D -> 0 < d -> D = d * d * D' -> residue_0_or_1 D' -> overorder_index D d.
Proof.
  intros [[_ Hn] Hs] Hd E Hr. unfold overorder_index. rewrite (above_eq D d D') by easy.
  repeat split; try easy; subst D.
  - intros [s ->]. apply Hn. exists (d * s). ring.
  - apply (square_without_square_factor d); [lia | now rewrite Z.mul_assoc].
Qed.

Lemma overorder_index_one D : discriminant D -> overorder_index D 1.
Proof. intros H. apply (overorder_index_intro D 1 D); try lia; apply H. Qed.

Lemma suborder_parity d D : (2 | d * D - d * d * D).
Proof. destruct (square_parity d) as [h ->]. exists (- h * D). ring. Qed.

Lemma suborder_basis d D :
  0 < d -> discriminant D -> order_of (d * d * D) ≡ span [of_Z 1; d * theta D D]%K.
Proof. intros Hd HD. rewrite <- theta_scale by easy. apply order_basis, suborder_parity. Qed.

Lemma suborder_inside d D : 0 < d -> discriminant D -> order_of (d * d * D) ⊆ order_of D.
Proof.
  intros Hd HD. rewrite suborder_basis by easy. unfold order_of. fold (theta D D).
  by_generators; [apply (combination2 1 0) | apply (combination2 0 d)]; ring.
Qed.

Lemma overorder_contains D d : overorder_index D d -> order_of D ⊆ order_of (above D d).
Proof. intros (Hd & E & HD). rewrite E at 1. now apply suborder_inside. Qed.

(** Satz 1.60. *)
Theorem order_inclusion D D' :
  discriminant D -> discriminant D' ->
  order_of D ⊆ order_of D' <-> exists d, 0 < d /\ D = d * d * D'.
Proof.
  intros HD HD'. split; [|intros (d & Hd & ->); now apply suborder_inside]. intros H.
  destruct (proj1 (in_order D' D' (theta D D) (own_parity D'))) as (x & y & E).
  { now apply H, theta_in_order. }
  assert (Er : root D = (y * root D')%K) by now rewrite <- (theta_minus_conj D D), E, irrational_part.
  assert (ED : D = y * y * D').
  { apply of_Z_inj. push_of_Z. rewrite <- (root_squared D), <- (root_squared D'), Er by easy. ring. }
  pose proof (discriminant_nonzero D HD). exists (Z.abs y). rewrite Z.abs_square. split; [|easy].
  assert (y <> 0) by (intros ->; lia). lia.
Qed.

Theorem discriminant_unique D D' :
  discriminant D -> discriminant D' -> order_of D ≡ order_of D' -> D = D'.
Proof.
  intros HD HD' [(d & Hd & E)%order_inclusion (e & He & E')%order_inclusion]; auto.
  pose proof (discriminant_nonzero D HD). assert (H1 : d * d * (e * e) = 1).
  { apply (Z.mul_reg_r _ _ D); [easy|]. pose proof (times (d * d) E'). lia. }
  apply Z.eq_mul_1_nonneg in H1 as [H1 _]; [rewrite H1 in E|]; lia.
Qed.

(** Lemma 1.62. *)
Theorem smallest_common_overorder D d e :
  discriminant D -> overorder_index D d -> overorder_index D e ->
  let l := Z.lcm d e in
  overorder_index D l /\
  forall R, order R ->
    order_of (above D l) ⊆ R <-> order_of (above D d) ⊆ R /\ order_of (above D e) ⊆ R.
Proof.
  intros HD (Hd & Ed & HDd) (He & Ee & HDe) l.
  destruct (coprime_parts d e) as (g & p & q & Hg & Eg & Ep & Eq & Hc); [lia|].
  assert (Hp : 0 < p) by (clear - Hd Hg Ep; nia). assert (Hq : 0 < q) by (clear - He Hg Eq; nia).
  assert (El : l = d * q).
  { unfold l, Z.lcm. rewrite <- Eg, (exact_quotient e g q) by lia. apply Z.abs_eq. lia. }
  clearbody l. set (Dd := above D d) in *. set (De := above D e) in *. clearbody Dd De.
  destruct (coprime_squares p q Dd De Hc) as (D' & -> & ->).
  { apply (Z.mul_reg_l _ _ (g * g)); [lia|]. rewrite Ep in Ed. rewrite Eq in Ee. lia. }
  apply Z.gcd_bezout in Hc as (u & v & Hc).
  assert (Hl : 0 < l) by lia. assert (E : D = l * l * D') by (rewrite El; lia).
  assert (Hover : overorder_index D l).
  { apply (overorder_index_intro D l D'); auto.
    destruct (Z.Even_or_Odd p) as [[i Hi] | Hodd]; [|apply (residue_without_odd_square p _ Hodd), HDe].
    destruct (Z.Even_or_Odd q) as [[j Hj] | Hodd]; [|apply (residue_without_odd_square q _ Hodd), HDd].
    clear - Hc Hi Hj. subst. lia. }
  split; [easy|]. destruct Hover as (_ & _ & HD'). rewrite (above_eq D l D') in * by easy.
  intros R HR. split; [intros <-; split; now apply suborder_inside|].
  rewrite !suborder_basis by easy. intros [Iq Ip]. destruct (module_group R (proj1 HR)) as [[R0 Radd] Rmul].
  apply span_least; [easy|]. repeat constructor; [now apply order_one|]. fold (theta D' D').
  apply (member_eq _ (u * (p * theta D' D') + v * (q * theta D' D'))).
  - apply Radd; apply Rmul; [apply Ip | apply Iq]; apply in_span; cbn; auto.
  - apply (by_multiple_of (opp (theta D' D')) _ _ _ _ (f_equal of_Z Hc)). numbers.
Qed.

End Overorders.
