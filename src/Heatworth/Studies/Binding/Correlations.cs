using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

internal static class Correlations
{
    private const double Rounding = 1e-9;

    /// <summary>The Cholesky factor of the correlations, as a row for each input that has any.</summary>
    public static double[]?[] Mixing(Entry all, string[] paths)
    {
        var matrix = new double?[paths.Length, paths.Length];
        foreach (var entry in all.Items)
        {
            var (between, rank) = (entry[DecisionKeys.Between], entry[DecisionKeys.Coefficient].Amount.Value);
            int[] members = [.. between.Items.Select(item => IndexOf(item, paths)).Where(index => index >= 0).Distinct()];
            if (members.Length < 2 && between.IsWhollySound())
            {
                between.Refuse(
                    new(
                        "must name two inputs or more; write [PATH, PATH]",
                        "musi wskazywać co najmniej dwie dane; wpisz [ŚCIEŻKA, ŚCIEŻKA]"
                    )
                );
            }

            foreach (var (i, j) in members.SelectMany(i => members.Where(j => j < i).Select(j => (i, j))))
            {
                if (matrix[i, j] is not null)
                {
                    between.Refuse(
                        new("names a pair that has a correlation already; keep one", "wskazuje parę, która ma już korelację; zostaw jedną")
                    );
                }

                // The correlation of two normals that have this rank correlation.
                matrix[i, j] = matrix[j, i] = 2 * Math.Sin(Math.PI * rank / 6);
            }
        }

        return Factor(matrix, all);
    }

    private static int IndexOf(Entry item, string[] paths)
    {
        var index = Array.FindIndex(paths, path => KeyText.Same(path, item.Text));
        if (index < 0 && paths.Length > 0)
        {
            item.Refuse(
                new Phrase(
                    "names {0}, which is not among the uncertain inputs; {1}",
                    "wskazuje {0}, a tej danej nie ma wśród niepewnych; {1}"
                ).With(Spelling.Quote(item.Text), Spelling.Remedy(item.Text, paths))
            );
        }

        return index;
    }

    // MathNet's factorisation refuses a correlation of 1, which is a fair thing to ask for.
    private static double[]?[] Factor(double?[,] matrix, Entry all)
    {
        var count = matrix.GetLength(0);
        var rows = new double[count][];
        for (var i = 0; i < count; i++)
        {
            rows[i] = new double[i + 1];
            for (var j = 0; j <= i; j++)
            {
                var rest = (i == j ? 1 : matrix[i, j] ?? 0) - Enumerable.Range(0, j).Sum(k => rows[i][k] * rows[j][k]);
                var isDegenerate = i != j && rows[j][j] < Math.Sqrt(Rounding);
                if (i == j ? rest < -Rounding : isDegenerate && Math.Abs(rest) > Math.Sqrt(Rounding))
                {
                    all.Refuse(
                        new(
                            "cannot all hold at once; weaken them, or give the missing pairs a correlation too",
                            "nie mogą zachodzić jednocześnie; osłab je albo podaj korelację także dla brakujących par"
                        )
                    );
                }

                rows[i][j] =
                    i == j ? Math.Sqrt(Math.Max(0, rest))
                    : isDegenerate ? 0
                    : rest / rows[j][j];
            }
        }

        return [.. rows.Select((row, i) => Enumerable.Range(0, count).Any(j => matrix[i, j] is not null) ? row : null)];
    }
}
