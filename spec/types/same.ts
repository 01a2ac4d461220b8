// A compile-time assertion that two types are identical.
type Same<One, Other> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

/** `typeOf(value).is<Wanted>(true)` compiles only if the types are the same. */
export declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(same: Same<Actual, Wanted>): void;
};
