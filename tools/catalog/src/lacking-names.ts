// The routines of toolkit N0067 that the catalog may lack. One that it has is passed over.

import type { Flavour } from './schema';

/** Plain names, by the flavours in which NAIF has them. */
export const OTHER_ROUTINES: readonly { flavours: readonly Flavour[]; names: string }[] = [
  {
    flavours: ['cspice', 'spicelib', 'icy', 'mice'],
    names: `
      dasadc dasadd dasadi dascls dasec dashfs daslla dasllc dasonw dasopr dasops dasopw
      dasrdc dasrdd dasrdi dasudc dasudd dasudi daswbr dlabbs dlabfs dlabns dlaens dlafns
      dlafps dlaopn dskb02 dskcls dskd02 dskgd dskgtl dski02 dskmi2 dskn02 dskobj dskopn
      dskp02 dskrb2 dsksrf dskstl dskv02 dskw02 dskx02 dskxsi dskxv dskz02 ekfind ekgc ekgd
      ekgi eknelt`,
  },
  {
    flavours: ['cspice', 'spicelib', 'icy'],
    names: `
      ekacec ekaced ekacei ekaclc ekacld ekacli ekappr ekbseg ekccnt ekcii ekcls ekdelr ekffld
      ekifld ekinsr eklef eknseg ekntab ekopn ekopr ekops ekopw ekpsel ekrcec ekrced ekrcei
      ektnam ekucec ekuced ekucei ekuef`,
  },
  {
    flavours: ['cspice', 'spicelib'],
    names: `
      dasac dasdc dashfn dasrfr ekssum gfbail gfevnt gffove gfocce gfrefn gfrepf gfrepi gfrepu
      gfsstp gfstep prompt rdtext`,
  },
  {
    flavours: ['icy', 'mice'],
    names: `
      illum_pl02 illum_plid_pl02 limb_pl02 llgrid_pl02 subpt_pl02 subsol_pl02 term_pl02`,
  },
  {
    flavours: ['cspice'],
    names: 'ftncls getcml gfclrh gfinth putcml',
  },
  {
    flavours: ['spicelib'],
    names: `
      accept allowd alltru ana approx astrip bedec beint benum beuns chbase chckid chgirf
      ckbsr ckbss cke01 cke02 cke03 cke04 cke05 cke06 ckgr01 ckgr04 ckgr05 ckgr06 ckhave
      ckmp06 cknm06 cknr01 cknr04 cknr05 ckpfs ckr01 ckr02 ckr03 ckr04 ckr05 ckr06 cksns
      ckw04a ckw04b ckw04e ckw06 clline cltext countc cyacip cyadip cyaiip cyclac cyclad
      cyclai cyclec dacosh dacosn dafa2b dafah dafana dafarr dafarw dafb2a dafb2t dafbt dafcad
      daffa daffnh dafgdr dafhlu dafhof dafluh dafnrr dafopn dafra dafrcr dafrdr dafrn dafrrr
      dafrwa dafrwd dafsih daft2b daftb dafwcr dafwda dafwdr dafwfr dafws dasa2l dasacr dasacu
      dasbt dascud dasecu dasfm dasfnh dasham dashlu dashof dasine dasioc dasiod dasioi dasluh
      dasopn dasrcr dasrrc dasrrd dasrri dasrwr dassdr dassih dastb dasufs dasurc dasurd
      dasuri daswfr daswrc daswrd daswri datanh dcbrt dechar delfil dhfa dlassg dpfmt dpstr
      dpstrf dsktol dwpool dxtrct ekqmgr ekshdw eksrch elltof enchar eqchr errfnm errhan even
      exact excess expln fillc fn2lun fndlun fndnwd framex freeze frelun frmget frstnp frstpc
      gcd getact getdev getlms getlun getsms gfrprt gr2jul hx2int hyptof idw2at incnsg insang
      inslac inslad inslai inssub int2hx intord inttxt ioerr irfdef irftrn iso2utc isopen
      jul2gr keeper kepleq kpsolv lastpc lbuild ljucrs ljust lnkan lnkfsl lnkhl lnkila lnkilb
      lnkini lnknfn lnknxt lnkprv lnksiz lnktl lnkxsl locati locln lstcld lstcli ltrim lun2fn
      lxcsid lxdfid lxidnt lxname maxac maxad maxai minac minad minai movec movei msgsel nblen
      nbwid nechr notru nparsd nparsi npsgpt odd opsgni outmsg packac packad packai parsqs
      partof pck03a pck03b pck03e pcke02 pcke03 pcke20 pckmat pckpds pckr02 pckr03 pckr20
      pcksfs pckuds pckw20 pcwid plnsns pool prefix prodad prodai prtdec prtenc prtpkg putact
      putdev putlms putsms quote rdencc rdencd rdenci rdkdat rdker rdklin rdknew rdkvar rdnbl
      readla readln remlac remlad remlai remsub replch replwd repsub reslun rjust rmaind
      rmaini rmdupc rmdupd rmdupi rotget samch samchi sameai samsbi samsub sc01 scan scanit
      scanpr scanrj scec01 scet01 scfm01 scid2n scld01 scli01 sclu01 scn2id scpars scpr01
      scps01 scte01 sctk01 sctran scty01 sctype sepool seterr setprt sgbwfs sgbwvs sgfcon
      sgfpkt sgfref sgfrvi sgmeta sgseqw sgwes sgwfpk sgwvpk sharpr shiftc shiftl shiftr
      sigdgt smsgni somfls somtru spca2b spcac spcb2a spcb2t spcdc spcec spcopn spcrfl spcrnl
      spct2b spke01 spke02 spke03 spke05 spke08 spke09 spke10 spke12 spke13 spke14 spke15
      spke17 spke18 spke19 spke20 spke21 spkpv spkr01 spkr02 spkr03 spkr05 spkr08 spkr09
      spkr10 spkr12 spkr13 spkr14 spkr15 spkr17 spkr18 spkr19 spkr20 spkr21 spks01 spks02
      spks03 spks05 spks08 spks09 spks10 spks12 spks13 spks14 spks15 spks17 spks18 spks19
      spks20 spks21 spkw01 spkw19 spkw21 stcc01 stcf01 stcg01 stcl01 stdio stmp03 suffix
      swapac swapad swapai swapc swapd swapi sydelc sydeld sydeli sydimc sydimd sydimi sydupc
      sydupd sydupi syenqc syenqd syenqi syfetc syfetd syfeti sygetc sygetd sygeti synthc
      synthd synthi syordc syordd syordi sypopc sypopd sypopi sypshc sypshd sypshi syputc
      syputd syputi syrenc syrend syreni syselc syseld syseli sysetc sysetd syseti sytrnc
      sytrnd sytrni tchckd tcheck texpyr tostdo touchc touchd touchi touchl tpartv traceg
      trcmxd trcpkg ttrans txtopn txtopr vhatip vsclip wdcnt wdindx wrencc wrencd wrenci
      writla writln wrkvar wrline wrpool xdda xposbl xpsgip`,
  },
  {
    flavours: ['mice'],
    names: 'mice',
  },
];

/** Those that are functions in Fortran, and so are called without `CALL`. */
export const OTHER_FORTRAN_FUNCTIONS = `
  accept allowd alltru ana approx bedec beint benum beuns chbase countc dacosh dacosn dasine
  datanh dcbrt dhfa dlassg eknseg eqchr even exact frstnp frstpc gcd gfbail isopen kepleq
  kpsolv lastpc lnkhl lnknfn lnknxt lnkprv lnksiz lnktl lstcld lstcli ltrim msgsel nblen nbwid
  nechr notru odd opsgni pcwid plnsns prodad prodai prtpkg samch samchi sameai samsbi samsub
  sctype seterr setprt smsgni somfls somtru sydimc sydimd sydimi touchc touchd touchi touchl
  traceg wdcnt wdindx`;
