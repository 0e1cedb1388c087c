using Gascv;
using static Expect;
using static Gascv.Temperature;

/// <summary>All 64 results that ISO 6976:2016 prints in Annex D, to the printed digit.</summary>
internal static class AnnexDTests
{
    private static GasEstimates Compute(Example gas, Temperature t1, Temperature t2, Correlation correlation = null)
    {
        var result = correlation == null
            ? Gas.ComputeWithUncertainty(Example.At(t1, t2), gas.X, gas.UX)
            : Gas.ComputeWithCorrelation(Example.At(t1, t2), gas.X, gas.UX, correlation);
        Equal(Warnings.None, result.Warnings);
        Same(result.Values, Gas.Compute(Example.At(t1, t2), gas.X).Values);
        return result;
    }

    public static void ClauseD2IsAsPrinted()
    {
        var gas = Compute(Example.One, Celsius15, Celsius15);
        Printed("17.388430", gas.Values.MolarMass);
        Printed("0.99776224", gas.Values.CompressionFactor);
        Printed("906.179959", gas.Values.GrossCvMolar);
        Printed("0.615609872", gas.Uncertainties.GrossCvMolar);
        Printed("52.113961", gas.Values.GrossCvMass);
        Printed("0.024301", gas.Uncertainties.GrossCvMass);
        Printed("38.410611", gas.Values.GrossCvVolume);
        Printed("0.026267", gas.Uncertainties.GrossCvVolume);
    }

    public static void ClauseD3IsAsPrinted()
    {
        var gas = Compute(Example.Two, Fahrenheit60, Fahrenheit60);
        Printed("16.989170", gas.Values.MolarMass);
        Printed("0.9975690", gas.Values.CompressionFactor);
        Printed("871.443916", gas.Values.GrossCvMolar);
        Printed("0.522493911", gas.Uncertainties.GrossCvMolar);
        Printed("51.294085", gas.Values.GrossCvMass);
        Printed("0.025938", gas.Uncertainties.GrossCvMass);
        Printed("36.874304", gas.Values.GrossCvVolume);
        Printed("0.022289", gas.Uncertainties.GrossCvVolume);
    }

    public static void ClauseD431IsAsPrinted()
    {
        var gas = Compute(Example.Three, Celsius15, Celsius15);
        Printed("39.73351", gas.Values.GrossCvVolume);
        Printed("0.026917", gas.Uncertainties.GrossCvVolume);
        Printed("35.86811", gas.Values.NetCvVolume);
        Printed("0.024757", gas.Uncertainties.NetCvVolume);
        Printed("0.76462", gas.Values.Density);
        Printed("0.000586", gas.Uncertainties.Density);
        Printed("0.62391", gas.Values.RelativeDensity);
        Printed("0.000478", gas.Uncertainties.RelativeDensity);
        Printed("50.30318", gas.Values.GrossWobbe);
        Printed("0.021588", gas.Uncertainties.GrossWobbe);
        Printed("45.40954", gas.Values.NetWobbe);
        Printed("0.020151", gas.Uncertainties.NetWobbe);
    }

    public static void ClauseD432IsAsPrinted()
    {
        var gas = Compute(Example.Three, Celsius15, Celsius15, Example.CorrelationOfThree);
        Printed("39.73351", gas.Values.GrossCvVolume);
        Printed("0.016316", gas.Uncertainties.GrossCvVolume);
        Printed("35.86811", gas.Values.NetCvVolume);
        Printed("0.015305", gas.Uncertainties.NetCvVolume);
        Printed("0.76462", gas.Values.Density);
        Printed("0.000277", gas.Uncertainties.Density);
        Printed("0.62391", gas.Values.RelativeDensity);
        Printed("0.000226", gas.Uncertainties.RelativeDensity);
        Printed("50.30318", gas.Values.GrossWobbe);
        Printed("0.019823", gas.Uncertainties.GrossWobbe);
        Printed("45.40954", gas.Values.NetWobbe);
        Printed("0.018498", gas.Uncertainties.NetWobbe);
    }

    public static void ClauseD441IsAsPrinted()
    {
        var gas = Compute(Example.Three, Celsius25, Celsius0);
        Printed("41.89360", gas.Values.GrossCvVolume);
        Printed("0.028425", gas.Uncertainties.GrossCvVolume);
        Printed("37.85228", gas.Values.NetCvVolume);
        Printed("0.026164", gas.Uncertainties.NetCvVolume);
        Printed("0.80701", gas.Values.Density);
        Printed("0.000619", gas.Uncertainties.Density);
        Printed("0.62411", gas.Values.RelativeDensity);
        Printed("0.000479", gas.Uncertainties.RelativeDensity);
        Printed("53.02930", gas.Values.GrossWobbe);
        Printed("0.022783", gas.Uncertainties.GrossWobbe);
        Printed("47.91376", gas.Values.NetWobbe);
        Printed("0.021278", gas.Uncertainties.NetWobbe);
    }

    public static void ClauseD442IsAsPrinted()
    {
        var gas = Compute(Example.Three, Celsius25, Celsius0, Example.CorrelationOfThree);
        Printed("41.89360", gas.Values.GrossCvVolume);
        Printed("0.017241", gas.Uncertainties.GrossCvVolume);
        Printed("37.85228", gas.Values.NetCvVolume);
        Printed("0.016181", gas.Uncertainties.NetCvVolume);
        Printed("0.80701", gas.Values.Density);
        Printed("0.000293", gas.Uncertainties.Density);
        Printed("0.62411", gas.Values.RelativeDensity);
        Printed("0.000227", gas.Uncertainties.RelativeDensity);
        Printed("53.02930", gas.Values.GrossWobbe);
        Printed("0.020914", gas.Uncertainties.GrossWobbe);
        Printed("47.91376", gas.Values.NetWobbe);
        Printed("0.019528", gas.Uncertainties.NetWobbe);
    }
}
