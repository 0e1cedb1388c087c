using System.Linq;
using Gascv;
using static Expect;
using static Gascv.GasComponent;

internal static class StreamTests
{
    private static readonly GasComponent[] C6Plus = { NHexane, NHeptane, NOctane };
    private static readonly double[] Split = { 0.47466, 0.35340, 0.17194 };

    private static GasStream MethaneStream() => new Example().With(Methane, 1).Stream(ReadingUnit.MolePercent);

    public static void ACycleGivesExampleOne()
    {
        var gas = Example.One;
        var result = gas.Stream().CycleWithUncertainty(gas.Readings, gas.UReadings);
        Equal(Warnings.None, result.Warnings);
        Printed("38.410611", result.Values.GrossCvVolume);
        Printed("0.026267", result.Uncertainties.GrossCvVolume);
        Same(result.Values, gas.Stream().Cycle(gas.Readings).Values);
    }

    public static void AGroupIsSplitByItsShares()
    {
        var stream = MethaneStream();
        stream.AddGroup(C6Plus, Split);
        Printed("38.1004", stream.Cycle(new[] { 99.8, 0.2 }).Values.GrossCvVolume);
    }

    public static void UncertainSharesCountInTheBudget()
    {
        var stream = MethaneStream();
        stream.AddGroup(new[] { NHexane, NHeptane }, new[] { 0.5, 0.5 }, new[] { 0.1, 0 });
        // Scaling the shares to 1 halves the error of one: 0.05 of the group moves between masses a CH2 apart.
        double moved = 0.05 * 0.002 * (12.0107 + 2 * 1.00794);
        var budget = stream.Budget(new[] { 99.8, 0.2 }, null, GasProperty.MolarMass);
        Near(moved * moved, budget.Sources.GroupShares);
    }

    public static void NormalisingFillsWhatTheFixedComponentsLeave()
    {
        var stream = MethaneStream();
        stream.AddChannel(Ethane);
        stream.FixComponent(Helium, 0.01, 0.002);
        stream.Normalise(95, 105);
        var composition = stream.Composition(new[] { 90.0, 8.0 });
        Equal(98.0, composition.RawTotal);
        Near(0.99 * 8 / 98, composition.Fractions[Ethane]);
        Near(0.002, composition.Uncertainties[Helium]);
        Refused(Status.TotalOutsideWindow, () => stream.Cycle(new[] { 86.0, 8.0 }));
    }

    public static void ByDifferenceGivesTheRestToOneComponent()
    {
        var stream = MethaneStream();
        stream.ByDifference(Nitrogen, 90, 100);
        Near(0.04, stream.Composition(new[] { 96.0 }).Fractions[Nitrogen]);
    }

    public static void SaturationIsARelativeHumidityOfOne()
    {
        GasStream saturated = MethaneStream(), humid = MethaneStream();
        saturated.Saturate();
        humid.AddWaterChannel(WaterReading.RelativeHumidity);
        Printed("0.0168", saturated.Composition(new[] { 100.0 }).Fractions[Water]);
        Same(saturated.Cycle(new[] { 100.0 }).Values, humid.Cycle(new[] { 100.0, 1 }).Values);
        Equal(Warnings.None, humid.Cycle(new[] { 100.0, 1 }).Warnings);
    }

    public static void SpectatorWaterAndInertHydrogenSulfideAddNoHeat()
    {
        var stream = MethaneStream();
        stream.AddChannel(HydrogenSulfide);
        stream.AddWaterChannel(WaterReading.MoleFraction);
        stream.SpectatorWater();
        True(stream.Cycle(new[] { 90, 10, 0.01 }).Values.GrossCvMolar > 891.51 * 0.9);
        stream.NonCombustibleH2S();
        Near(891.51 * 0.9 * 0.99, stream.Cycle(new[] { 90, 10, 0.01 }).Values.GrossCvMolar);
    }

    public static void OwnDataReplaceTheMethods()
    {
        var stream = MethaneStream();
        var data = new ComponentData { MolarMass = 16, GrossCvMolar = 900, NetCvMolar = 800, UGrossCvMolar = 0.5 };
        stream.SetComponentData(Methane, data);
        var result = stream.CycleWithUncertainty(new[] { 100.0 }, null);
        Near(800.0 / 16, result.Values.NetCvMass);
        Near(0.5, result.Uncertainties.GrossCvMolar);
    }

    public static void ALoadedStreamIsTheSavedOne()
    {
        var gas = Example.Three;
        var stream = gas.Stream();
        stream.Normalise(0.98, 1.02);
        var loaded = GasStream.Load(stream.Save());
        loaded.Verify();
        Equal(Example.At15, loaded.Basis);
        Equal(11, loaded.ChannelCount);
        Equal(ReadingUnit.MoleFraction, loaded.Unit);
        Equal(1.0, loaded.ChannelShares(1)[GasComponent.Ethane]);
        Refused(Status.UnknownChannel, () => loaded.ChannelShares(11));
        loaded.CheckComponents();
        Equal(stream.Checksum(), loaded.Checksum());
        True(stream.Checksum() != gas.Stream().Checksum());
        Same(stream.Cycle(gas.Readings).Values, loaded.Cycle(gas.Readings).Values);
    }

    public static void ADamagedOrShortRecordIsRefused()
    {
        byte[] record = MethaneStream().Save();
        Refused(Status.RecordLength, () => GasStream.Load(record.Take(record.Length - 1).ToArray()));
        Refused(Status.RecordLength, () => GasStream.Load(new byte[0]));
        record[record.Length - 1] ^= 1;
        Refused(Status.RecordDamaged, () => GasStream.Load(record));
    }
}
