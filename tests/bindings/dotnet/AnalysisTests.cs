using System;
using System.Linq;
using Gascv;
using static Expect;
using static Gascv.GasComponent;

/// <summary>The further calculations, from mole fractions and from a stream.</summary>
internal static class AnalysisTests
{
    private static readonly Basis Basis = Example.At15;
    private static readonly Example One = Example.One;
    private static readonly Example Pure = new Example().With(Methane, 1, 0.001);

    public static void ABudgetAndACovarianceGiveThePrintedUncertainty()
    {
        const GasProperty heat = GasProperty.GrossCvMolar;
        var budget = One.Stream().Budget(One.Readings, One.UReadings, heat);
        Near(Math.Pow(891.51 * 0.000346, 2), budget.Channels[0]);
        Printed("0.615609872", Math.Sqrt(budget.Channels.Sum() + budget.Sources.CalorificValues));
        Printed("0.615609872", Math.Sqrt(One.Stream().Covariance(One.Readings, One.UReadings, heat, heat).Value));
        var covariance = Pure.Stream().Covariance(Pure.Readings, Pure.UReadings, heat, GasProperty.MolarMass);
        Near(891.51 * 16.04246 * 0.001 * 0.001, covariance.Value);
    }

    public static void PrecisionCountsOnlyTheAnalysis()
    {
        double limit = 1.96 * Math.Sqrt(2) * 891.51 * 0.001;
        Near(limit, Gas.Precision(Basis, Pure.X, Pure.UX).Values.GrossCvMolar);
        Near(limit, Pure.Stream().Precision(Pure.Readings, Pure.UReadings).Values.GrossCvMolar);

        var gas = new Example().With(Methane, 0.9, 0.001).With(Nitrogen, 0.1, 0.001);
        var opposed = new Correlation(gas.Components, new double[,] { { 1, -1 }, { -1, 1 } });
        limit = 1.96 * Math.Sqrt(2) * (28.0134 - 16.04246) * 0.001;
        Near(limit, Gas.Precision(Basis, gas.X, gas.UX, opposed).Values.MolarMass);
    }

    public static void MonteCarloAgreesWithThePrintedUncertainty()
    {
        var stream = One.Stream();
        Func<uint, GasEstimates> fromFractions = seed => Gas.MonteCarlo(Basis, One.X, One.UX, Trials, seed);
        Func<uint, GasEstimates> fromStream = seed => stream.MonteCarlo(One.Readings, One.UReadings, Trials, seed);
        foreach (var run in new[] { fromFractions, fromStream })
        {
            var result = run(uint.MaxValue);
            Printed("38.41", result.Values.GrossCvVolume);
            Near(0.026267, result.Uncertainties.GrossCvVolume, MonteCarlo);
            Same(result.Values, run(uint.MaxValue).Values);
            True(result.Values.GrossCvVolume != run(1).Values.GrossCvVolume);
        }
    }

    public static void AMoleOfMethaneGivesOneOfCarbonDioxide()
    {
        var fromStream = Pure.Stream().Co2Emission(Pure.Readings, Pure.UReadings);
        foreach (var emission in new[] { Gas.Co2Emission(Basis, Pure.X, Pure.UX), fromStream })
        {
            Near(44.0095, emission.Factors.PerMole);
            Near(44.0095 / 0.89151, emission.Factors.PerGrossEnergy);
            Printed("0.0440", emission.Uncertainties.PerMole);
        }
    }

    public static void AMoleOfMethaneNeedsTwoOfOxygen()
    {
        var fromStream = Pure.Stream().StoichiometricAir(Pure.Readings);
        foreach (var air in new[] { Gas.StoichiometricAir(Basis, Pure.X), fromStream })
        {
            Near(2 / 0.209390, air.ByMole);
            Near(2 / 0.209390 * 0.999595 / (1 - 0.04452 * 0.04452), air.ByVolume);
        }
    }

    public static void DryAirReleasesTheGrossHeatIfAllWaterCondenses()
    {
        var fromStream = Pure.Stream().HeatReleased(Pure.Readings, 12, 0);
        foreach (var heat in new[] { Gas.HeatReleased(Basis, Pure.X, 12, 0), fromStream })
        {
            Near(891.51, heat.AllCondensed);
            True(heat.ExhaustSaturated < heat.AllCondensed);
        }
    }
}
