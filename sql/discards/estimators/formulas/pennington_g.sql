-- Pennington's G(t) for m positive values: 0F1(; (m - 1) / 2; (m - 1)^2 t / 2m), summed from its
-- last term back. Term j is under t^j / j!, so 300 terms give every digit for t up to 150.
create macro pennington_g(m, t) as -- noqa: PRS
case
    when m <= 1 or t = 0 then 1
    when t <= 150
        then list_reduce(
            cast([1] || range(300, 0, -1) as double[]),
            lambda tail, j: 1 + tail * (m - 1) * (m - 1) * t / (m * (m + 2 * j - 3) * j)
        )
end;
