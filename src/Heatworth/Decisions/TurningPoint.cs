using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Inputs.Trees;
using Heatworth.Results;
using Heatworth.Technologies;

namespace Heatworth.Decisions;

/// <summary>A small move of one input that makes another variant the best.</summary>
/// <param name="Percent">Of the input's own value; negative for a fall.</param>
internal sealed record TurningPoint(Lever Lever, int Percent, Contender Winner)
{
    /// <summary>A change that any price, outlay or yield may well see.</summary>
    private const int PlausiblePercent = 10;

    /// <summary>A boiler's efficiency and a fuel's heating value are known much better.</summary>
    private const int PlausibleOfPhysics = 3;

    private const int MostRivals = 3;
    private const int MostChecked = 3;
    private static readonly int[] Directions = [-1, 1];

    public double Value => Lever.MovedBy(Percent / 100.0);

    /// <summary>
    /// The smallest that is found; null where the verdict stands. To be quick enough for every report, it screens the inputs on the
    /// formulas alone, with any dispatch held, and works only the likeliest out in full.
    /// </summary>
    public static TurningPoint? Nearest(StudyInputs study, Outcome outcome)
    {
        var rivals = outcome.Contenders.Where(other => other.MayBeBest && other != outcome.Best).OrderByDescending(other => other.Npv.Peek);
        if (outcome.Best is not { } best || !rivals.Any())
        {
            return null;
        }

        var screen = new Screen(outcome, best, [.. rivals.Take(MostRivals)]);
        return screen
            .Levers.SelectMany(lever => Directions.Select(direction => (Lever: lever, Percent: screen.Least(lever, direction))))
            .Where(move => move.Percent != 0)
            .OrderBy(move => Math.Abs(move.Percent))
            .Take(MostChecked)
            .Select(move => Checked(new(study, outcome, [move.Lever]), move.Percent))
            .FirstOrDefault(point => point is not null);
    }

    private static int MostPercent(Lever lever) =>
        lever.Field == TechnologyKeys.Efficiency || lever.Field == CarrierKeys.HeatingValue ? PlausibleOfPhysics : PlausiblePercent;

    private static TurningPoint? Checked(Variation variation, int percent)
    {
        var lever = variation.Levers[0];
        foreach (var tried in new[] { percent, Math.Sign(percent) * MostPercent(lever) }.Distinct())
        {
            var standing = variation.At(lever, lever.MovedBy(tried / 100.0));
            if (standing is { Best: >= 0, Artefacts: [] } && standing.Best != variation.Base.Best)
            {
                return new(lever, tried, variation.Outcome.Contenders[standing.Best]);
            }
        }

        return null;
    }

    /// <summary>The winner's leads over its nearest rivals, and the doubts about them all, as functions of the inputs.</summary>
    private sealed class Screen
    {
        private readonly Input[] inputs;
        private readonly Tape tape;
        private readonly int leads;

        public Screen(Outcome outcome, Contender best, Contender[] rivals)
        {
            var doubts = new Artefacts(outcome, outcome).Latent.Where(doubt =>
                rivals.Append(best).Any(one => KeyText.Leads(one.Path, doubt.Path))
            );
            Formula[] gaps = [.. rivals.Select(rival => best.Npv - rival.Npv)];
            var used = Graph.InOrder(gaps, formula => formula is Finding).OfType<Input>().ToHashSet();
            var movable = Lever
                .AllOf(outcome.Study)
                .Where(lever => lever.Lead is { IsDefault: false, IsWhole: false } && lever.Field != CarrierKeys.NetToGross);
            Levers = WithoutTwins([.. movable.Where(lever => used.Contains(lever.Lead))], [best, .. rivals]);
            inputs = [.. Levers.SelectMany(lever => lever.Inputs).Distinct()];
            tape = new(inputs, [.. gaps, .. doubts.Select(doubt => doubt.Margin)]);
            leads = gaps.Length;
        }

        public Lever[] Levers { get; }

        /// <summary>The least whole percent, in this direction, that turns the verdict; 0 if none does.</summary>
        public int Least(Lever lever, int direction)
        {
            bool Turns(double[] results) => results.Take(leads).Any(lead => lead < 0);

            // An input that makes the variants unequal when it moves far does so when it moves a little, only less.
            var furthest = At(lever, direction * MostPercent(lever));
            if (!Turns(furthest) || furthest.Skip(leads).Any(margin => margin < 0))
            {
                return 0;
            }

            var least = Enumerable
                .Range(1, MostPercent(lever))
                .Select(step => direction * step)
                .First(percent => Turns(At(lever, percent)));
            var value = lever.MovedBy(least / 100.0);
            var isHeld = value != lever.Value * (1 + (least / 100.0));
            return isHeld || lever.IsUnusual(value) ? 0 : least;
        }

        /// <summary>
        /// A source with the same name and value in two variants is one thing, written twice. It cannot differ in only one of them.
        /// </summary>
        private static Lever[] WithoutTwins(Lever[] levers, Contender[] variants)
        {
            string Within(Lever lever) =>
                Array.Find(variants, one => KeyText.Leads(one.Path, lever.Path)) is { } owner
                    ? lever.Path[owner.Path.Length..]
                    : lever.Path;
            return
            [
                .. levers.GroupBy(lever => (Within(lever), lever.Lead.Peek)).Where(same => same.Count() == 1).Select(same => same.First()),
            ];
        }

        private double[] At(Lever lever, int percent)
        {
            var value = lever.MovedBy(percent / 100.0);
            double Working(Input input) => lever.Inputs.Contains(input) ? lever.Written(input, value) * input.Unit.Scale : input.Peek;
            return tape.Evaluate(Array.ConvertAll(inputs, Working));
        }
    }
}
