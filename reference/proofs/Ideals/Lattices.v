(** Sublattices of O_D in coordinates, and their Hermite normal form. *)

From Qrefine Require Export Euclid Orders.

Section Lattices.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma value_in_order D p : value D p ∈ order_of D.
Proof. apply (combination2 (fst p) (snd p)). unfold value, theta. ring. Qed.

Lemma lattice_in_order D ps : lattice D ps ⊆ order_of D.
Proof. apply span_subset, Forall_map, Forall_forall. intros p _. apply value_in_order. Qed.

Lemma order_as_lattice D : lattice D [(1, 0); (0, 1)] = order_of D.
Proof. unfold lattice, order_of, value, theta. cbn [map fst snd]. repeat f_equal; ring. Qed.

Lemma value_mul D p q : discriminant D -> value D (point_mul D p q) = (value D p * value D q)%K.
Proof.
  intros HD. destruct p as [x y], q as [x' y'], (discriminant_form D HD D) as [n E]; [easy|].
  unfold value, point_mul. cbn [fst snd]. rewrite (exact_quotient _ 4 n) by lia.
  apply (by_multiple_of (opp (y * y')) _ _ _ _ (theta_squared D HD D n E)). numbers.
Qed.

Lemma lattice_mul D ps qs :
  discriminant D -> lattice D (point_products D ps qs) ≡ lattice D ps * lattice D qs.
Proof.
  intros HD. unfold lattice. rewrite span_mul. enough (map _ _ = _) as -> by reflexivity.
  unfold point_products, products. induction ps as [|p ps IH]; cbn [map flat_map]; [easy|].
  rewrite map_app, IH, !map_map. f_equal. apply map_ext. intros q. now apply value_mul.
Qed.

Lemma span_gcd (a b : Z) : span [of_Z a; of_Z b] ≡ span [of_Z (Z.gcd a b)].
Proof.
  destruct (Z.gcd_divide_l a b) as [i Hi], (Z.gcd_divide_r a b) as [j Hj],
    (Z.gcd_bezout a b _ eq_refl) as (s & t & H).
  by_generators.
  - apply span_one. exists i. now rewrite <- of_Z_mul, <- Hi.
  - apply span_one. exists j. now rewrite <- of_Z_mul, <- Hj.
  - apply (combination2 s t). rewrite <- H. numbers.
Qed.

Lemma span_unimodular (X Y : number) (p q u v : Z) :
  u * p + v * q = 1 -> span [X; Y] ≡ span [q * X - p * Y; u * X + v * Y]%K.
Proof.
  intros H%(f_equal of_Z). by_generators.
  - apply (combination2 v p), (by_multiple_of (opp X) _ _ _ _ H). numbers.
  - apply (combination2 (- u) q), (by_multiple_of (opp Y) _ _ _ _ H). numbers.
  - apply (combination2 q (- p)). numbers.
  - now apply (combination2 u v).
Qed.

(** The step of Lemma 3.1: of three generators, two are enough. *)
Lemma merge_generators (t : number) (A B x g p q u v : Z) :
  u * p + v * q = 1 ->
  span [of_Z A; B + of_Z (g * p) * t; x + of_Z (g * q) * t]%K ≡
  span [of_Z (Z.gcd A (q * B - p * x)); of_Z (u * B + v * x) + g * t]%K.
Proof.
  intros H. rewrite span_cons, (span_unimodular _ _ p q u v H), <- span_app.
  rewrite (span_cons (Z.gcd _ _) [_]), <- span_gcd, <- span_app. cbn [app].
  enough (_ :: _ = _) as -> by reflexivity. f_equal. f_equal; [numbers|]. f_equal.
  apply (by_multiple_of (g * t) _ _ _ _ (f_equal of_Z H)). numbers.
Qed.

Lemma hermite_correct D ps :
  let '(A, (B, M)) := hermite ps in
  0 <= A /\ 0 <= M /\ lattice D ps ≡ span [of_Z A; B + M * theta D D]%K.
Proof.
  induction ps as [|[x y] ps IH]; cbn [hermite fold_right].
  - do 2 (split; [easy|]). by_generators; cbn [span map]; ring.
  - fold (hermite ps). destruct (hermite ps) as [A [B M]], IH as (_ & _ & IH). cbn [insert].
    pose proof (euclid_correct M y) as H. destruct (euclid M y) as [g p q u v], H as (Hg & -> & -> & H).
    split; [apply Z.gcd_nonneg|]. split; [easy|]. rewrite <- merge_generators by easy.
    unfold lattice in *. cbn [map]. now rewrite span_cons, IH, add_comm, <- span_app.
Qed.

End Lattices.
