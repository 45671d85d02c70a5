using System.Collections.Concurrent;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions.Risks;

/// <summary>The Monte Carlo analysis. A draw with an impossible value, such as a negative COP, is left out and counted.</summary>
internal sealed class Risk
{
    private const int Block = VectorTape.Block;
    private const int ChunksInWave = 256;
    private const double NotableShare = 0.01;
    private static readonly Phrase Stage = new("Risk", "Ryzyko");
    private readonly Uncertainty uncertainty;
    private readonly DrawLog log;
    private readonly bool choosesVolume;

    public Risk(StudyInputs study, Uncertainty uncertainty, Job job, bool mayReplay = true)
    {
        this.uncertainty = uncertainty;
        var variation = Variation.Anchored(study, [.. uncertainty.Inputs.Select(input => input.Anchor)]);
        log = new(variation.Outcome.Contenders.Count);
        choosesVolume = variation.Outcome is TankOutcome { IsVolumeSearched: true };
        var program = mayReplay ? DrawBlock.Compile(variation) : null;
        Draws = uncertainty.Draws ?? (program is null ? 1_000 : 100_000);
        if (program is null && Draws > Limits.RebuiltDraws)
        {
            throw Refusal(
                "uncertain.draws",
                new Phrase(
                    "is too many, as {0} makes each draw a whole new calculation; write at most {1}",
                    "to za dużo, bo {0} wymaga przeliczenia całej analizy w każdym losowaniu; wpisz najwyżej {1}"
                ).With(variation.Levers.First(lever => lever.IsFixed).Path, Limits.RebuiltDraws)
            );
        }

        var pilot = new Pilot(new(variation, uncertainty, program, log), Draws, job, done =>
            job.Report(Stage, (double)done / Draws)
        );
        if (pilot.Possible < Math.Max(2, pilot.Draws / 10))
        {
            throw Refusal(
                "uncertain.inputs",
                new(
                    "give an impossible value in nearly every draw; narrow the distributions",
                    "dają niemożliwą wartość w niemal każdym losowaniu; zawęź rozkłady"
                )
            );
        }

        foreach (var standing in pilot.Cases.Take(program is null ? 0 : DrawLog.Sample).Select(variation.At).OfType<Standing>())
        {
            log.Add(standing, isRebuilt: false);
        }

        var contenders = variation.Outcome.Contenders;
        var total = new Sums(contenders.Count) { Possible = pilot.Possible };
        Tally[] tallies = [.. contenders.Select((_, i) => pilot.Start(i, out total.Of[i]))];
        DrawRest(
            pilot.Draws,
            tallies,
            total,
            () => new(variation, uncertainty, program, log),
            program is null ? Block : 64 * Block,
            job
        );
        Impossible = Draws - total.Possible;
        Spreads =
        [
            .. contenders.Select(
                (contender, i) =>
                    new Spread(
                        contender,
                        tallies[i],
                        total.Of[i].Sum,
                        total.Of[i].Squares,
                        total.Possible,
                        [
                            .. variation
                                .Levers.Zip(pilot.Correlations(i), (lever, correlation) => new Driver(lever, correlation))
                                .OrderByDescending(driver => Math.Abs(driver.Correlation)),
                        ]
                    )
            ),
        ];
    }

    public int Draws { get; }

    public long Impossible { get; }

    public IReadOnlyList<Spread> Spreads { get; }

    public IEnumerable<Problem> Warnings =>
        [
            .. Doubts().Select(text => About(text, ProblemKind.Other)),
            .. log.Artefacts.Where(found => found.Share > NotableShare).Select(found => About(Told(found.Kind, found.Share), found.Kind)),
        ];

    public ResultMap Result()
    {
        var result = new ResultMap
        {
            { "draws", Draws },
            { "impossible_draws", Impossible },
            { "seed", uncertainty.Seed },
        };
        foreach (var spread in Spreads.Where(spread => spread.Contender.Path.Length > 0))
        {
            spread.AddFigures(Answers.PlaceOf(result, spread.Contender));
        }

        return result;
    }

    private static Phrase Told(ProblemKind kind, double share) =>
        new Phrase("lead, in about {0} of the draws, to a case where ", "w około {0} losowań sprawiają, że ").With(Say.Percent(share, 0))
        + Artefacts.Told(kind);

    private Problem About(Phrase text, ProblemKind kind) => StudyReading.About(uncertainty.Place, "uncertain.inputs", text, kind);

    private IEnumerable<Phrase> Doubts()
    {
        if (Impossible > NotableShare * Draws)
        {
            yield return new Phrase(
                "give an impossible value in {0} of the draws, which are left out and so skew the rest; narrow the distributions",
                "dają niemożliwą wartość w {0} losowań; pominięto je, co zniekształca pozostałe; zawęź rozkłady"
            ).With(Say.Percent((double)Impossible / Draws));
        }

        foreach (var (spread, count) in Spreads.Zip(log.Shortfalls).Where(pair => pair.Second > 0))
        {
            yield return new Phrase(
                "leave {0} short of heat in {1} of {2} draws, where it cannot be the best and the NPV counts no cost for what is missing; "
                    + "add capacity, or give demand.unmet_price",
                "sprawiają, że wariantowi {0} brakuje ciepła w {1} z {2} losowań; "
                    + "nie może wtedy być najlepszy, a NPV nie liczy kosztu tego braku; dodaj moc albo podaj demand.unmet_price"
            ).With(spread.Contender.Title, Say.Fixed(count), Say.Fixed(Draws - Impossible));
        }

        if (choosesVolume)
        {
            yield return new(
                "find their own best volume in each draw, as none pays in the study itself, so no draw shows a loss; "
                    + "give tank.volume to see the risk of building one",
                "dostają w każdym losowaniu własną najlepszą pojemność, bo w samej analizie żadna się nie opłaca, "
                    + "więc żadne losowanie nie daje straty; aby ocenić ryzyko budowy, podaj tank.volume"
            );
        }
    }

    private void DrawRest(int from, Tally[] tallies, Sums total, Func<DrawBlock> newBlock, int chunk, Job job)
    {
        var (idle, inner) = (new ConcurrentBag<Worker>(), job.Inner());
        foreach (var wave in Enumerable.Range(0, (Draws - from + chunk - 1) / chunk).Chunk(ChunksInWave))
        {
            foreach (var sums in job.Map(wave, index =>
                {
                    var (first, worker) = (
                        from + (index * chunk),
                        idle.TryTake(out var rested) ? rested : new(newBlock(), [.. tallies.Select(tally => tally.Blank())])
                    );
                    job.Report(Stage, (double)first / Draws);
                    var sums = worker.Draw(first, Math.Min(Draws, first + chunk), inner);
                    idle.Add(worker);
                    return sums;
                }))
            {
                total.Possible += sums.Possible;
                for (var i = 0; i < tallies.Length; i++)
                {
                    total.Add(i, sums.Of[i]);
                }
            }
        }

        foreach (var (tally, part) in idle.SelectMany(worker => tallies.Zip(worker.Tallies)))
        {
            tally.Absorb(part);
        }
    }

    private InputException Refusal(string path, Phrase text) => new([StudyReading.About(uncertainty.Place, path, text)]);

    private sealed class Sums(int contenders)
    {
        public (double Sum, double Squares)[] Of { get; } = new (double, double)[contenders];

        public long Possible { get; set; }

        public void Add(int contender, (double Sum, double Squares) more) =>
            Of[contender] = (Of[contender].Sum + more.Sum, Of[contender].Squares + more.Squares);
    }

    private sealed record Worker(DrawBlock Draws, Tally[] Tallies)
    {
        public Sums Draw(int from, int to, Job job)
        {
            var sums = new Sums(Tallies.Length);
            for (var first = from; first < to; first += Block)
            {
                Draws.Work(first, Math.Min(Block, to - first), job);
                sums.Possible += Block - Draws.Best.AsSpan().Count(DrawBlock.Impossible);
                for (var i = 0; i < Tallies.Length; i++)
                {
                    sums.Add(i, Tallies[i].Add(Draws.Npvs[i], Draws.Best, i));
                }
            }

            return sums;
        }
    }
}
