/** A made-up book, on the issuers of the sample bonds. */
export const SAMPLE_BOOK = `id,type,issuer,rating,industry,notional,side,coupon,maturity,price,couponBp,spreadBp
ALD-2030,bond,Alder Foods,A,Consumer,5000000,long,3.25,2030-09-15,95.80,,
BIR-2033,bond,Birch Power,A,Utilities,4000000,long,4.375,2033-11-15,98.91,,
CED-2036,bond,Cedar Rail,BBB,Transport,6000000,long,5,2036-09-15,97.70,,
DOG-2028,bond,Dogwood Retail,BBB,Consumer,2000000,short,4.375,2028-09-15,98.41,,
ELM-2030,bond,Elm Airlines,BB,Transport,3000000,long,5.875,2030-09-15,97.77,,
GOV-2032,bond,Government,GOV,Government,8000000,short,2.875,2032-07-15,95.12,,
ELM-5Y,CDS,Elm Airlines,BB,Transport,2000000,buy,,2030-06-20,,500,270
FIR-3Y,CDS,Fir Media,BB,Media,2500000,sell,,2028-06-20,,500,310
`;

export const SAMPLE_SCENARIOS = `scenario,appliesTo,rateShift,spreadShift,spreadScale,notches,default,recovery
Rates up,,25bp,,,,,
Spreads wider,,,50bp,,,,
Recession,,-100bp,,1.5,,,
Recession,BB,,150bp,,,,
Cedar downgraded,Cedar Rail,,,,3,,
Elm defaults,Elm Airlines,,,,,1,0.25
`;
