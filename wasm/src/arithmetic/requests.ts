// What these functions share with `explain`.

export const MULTIPLY_ALGORITHMS = ['auto', 'classical', 'karatsuba', 'fft', 'crt', 'peasant'] as const;
