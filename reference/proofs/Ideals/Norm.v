(** The index m²a and the norm m²a·gcd(a, b, c) are the determinants that define them. *)

From Qrefine Require Export Invertible.

Section Norm.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

(** A change of basis multiplies this by its determinant. *)
Definition area (x y : number) : number := conj x * y - x * conj y.

Lemma area_change (x y : number) (p q r s : Z) :
  area (p * x + q * y) (r * x + s * y) = (of_Z (p * s - q * r) * area x y)%K.
Proof. unfold area. rewrite !conj_add, !conj_mul, !conj_of_Z. numbers. Qed.

Lemma area_of_sublattice x y x' y' :
  span [x; y] ⊆ span [x'; y'] -> exists k : Z, area x y = (k * area x' y')%K.
Proof.
  intros H. assert (x ∈ span [x'; y'] /\ y ∈ span [x'; y']) as
    [(p & q & Ex)%span_two (r & s & Ey)%span_two] by (split; apply H, in_span; cbn [In]; auto).
  eexists. rewrite Ex, Ey. apply area_change.
Qed.

Lemma area_of_triple (D m a b : Z) :
  area (m * a) (m * theta D b) = (index (Triple m a b) * root D)%K.
Proof.
  unfold area, index. cbn [m_of a_of]. rewrite !conj_mul, !conj_of_Z, <- (theta_minus_conj D b). numbers.
Qed.

Lemma area_of_basis D t x y :
  discriminant D -> standard D t -> ideal_of D t ≡ span [x; y] ->
  exists n : Z, area x y = (n * root D)%K /\ Z.abs n = index t.
Proof.
  intros HD Ht. assert (Hpos : 0 < index t).
  { destruct t, Ht as (? & ? & _). repeat apply Z.mul_pos_pos; easy. }
  destruct t as [m a b]. rewrite ideal_of_basis.
  intros [[k Hk]%area_of_sublattice [l Hl]%area_of_sublattice]. rewrite area_of_triple in *.
  set (n := index _) in *. exists (l * n). split; [rewrite Hl; numbers|].
  assert (H : l * k = 1).
  { apply (Z.mul_reg_r _ _ n); [lia|]. apply (cancel_root D HD). rewrite Z.mul_1_l, Hk, Hl. numbers. }
  apply Z.eq_mul_1 in H as [-> | ->]; lia.
Qed.

Theorem index_correct D t n :
  discriminant D -> standard D t -> has_index (order_of D) (ideal_of D t) n <-> n = index t.
Proof.
  intros HD Ht. split.
  - intros (x & y & p & q & r & s & ER & EA & ->). destruct (unit_ideal_correct D HD) as [Hu Eu].
    rewrite <- Eu in ER. apply area_of_basis in ER as (k & Ek & Hk), EA as (l & El & <-); auto.
    replace l with ((p * s - q * r) * k); [rewrite Z.abs_mul, Hk; apply eq_sym, Z.mul_1_r|].
    apply (cancel_root D HD). rewrite <- El, area_change, Ek. numbers.
  - intros ->. destruct t as [m a b]. apply standard_inv in Ht as (Hm & Ha & Hb & _).
    exists (of_Z 1), (theta D b), (m * a), 0, 0, m. split; [now apply order_basis|]. split.
    + rewrite ideal_of_basis. enough (_ :: _ = _) as -> by reflexivity. f_equal; [|f_equal]; numbers.
    + unfold index. cbn [m_of a_of]. rewrite Z.abs_eq; nia.
Qed.

Lemma has_index_same R R' A A' n : R ≡ R' -> A ≡ A' -> has_index R A n -> has_index R' A' n.
Proof.
  intros ER EA (x & y & p & q & r & s & H). exists x, y, p, q, r, s. now rewrite <- ER, <- EA.
Qed.

(** Definition 1.43, and the formula in the proof of Lemma 1.80. *)
Theorem norm_correct D t n :
  discriminant D -> standard D t -> has_norm (ideal_of D t) n <-> n = norm D t.
Proof.
  intros HD Ht. destruct (primitive_form D HD t Ht) as (_ & (s & [Hs E] & <-) & _).
  destruct (multiplier_ring_correct D HD t Ht) as [HD' ER]. rewrite <- (index_correct _ s n HD' Hs).
  split; now apply has_index_same.
Qed.

End Norm.
