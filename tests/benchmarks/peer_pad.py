"""FoundationDesign on the pad of its README, with every check that it offers."""

from FoundationDesign import PadFoundation, padFoundationDesign


def check_pad():
    pad = PadFoundation(2500, 2500, 400, 400, 1250, 1250, 200)
    pad.foundation_loads(foundation_thickness=650, soil_depth_abv_foundation=0)
    pad.column_axial_loads(permanent_axial_load=800, imposed_axial_load=300)
    design = padFoundationDesign(pad, fck=30, fyk=500, concrete_cover=40, bar_diameterX=16, bar_diameterY=16)
    return [
        pad.bearing_pressure_check_sls(),
        design.reinforcement_provision_flexure_X_dir(),
        design.reinforcement_provision_flexure_Y_dir(),
        design.tranverse_shear_check_Xdir(),
        design.tranverse_shear_check_Ydir(),
        design.punching_shear_column_face(),
        design.punching_shear_check_1d(),
        design.punching_shear_check_2d(),
        design.sliding_resistance_check(),
    ]


if __name__ == "__main__":
    print(check_pad())
