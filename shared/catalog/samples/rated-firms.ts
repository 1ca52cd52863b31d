/** Made-up firms: no such companies, prices or default rates exist. */
export const SAMPLE_RATED_FIRMS = `firm,group,equity,equityVol,debt,rate,defaultRate
Gorse Homes,small,60,0.68,240,0.01,0.04
Hazel Estates,small,45,0.55,160,0.01,0.013
Ivy Land,small,80,0.62,210,0.01,0.013
Juniper Lettings,small,52,0.74,270,0.01,0.04
Larch Towers,large,5200,0.52,14000,0.01,0.003
Maple Realty,large,7400,0.48,21000,0.01,0.001
Nettle Offices,large,6100,0.58,15500,0.01,0.003
Oak Developments,large,8800,0.45,19000,0.01,0.001
`;
